import Languages from "lucide/dist/esm/icons/languages.mjs";
import type { VNode } from "preact";
import { Icon, useView, type View, type ViewProps } from "topspin/island";
import { defineModule, languageSchema, loose, type z } from "topspin/module";
import { Menu } from "../pong-navbar/menu.tsx";

const schema = loose.object({
  langList: loose.list(languageSchema).describe('The languages to offer, such as ["EN", "DE"].'),
});

/** The language switch, for the header or the footer. */
export default defineModule({ schema, readsParam: true, View: LanguageSwitch });

function LanguageSwitch({ id, config }: ViewProps<z.output<typeof schema>>): VNode {
  const view = useView();
  const { lang } = view.page.info;
  const caption = (
    <>
      <Icon of={Languages} />
      <span class="visually-hidden">{view.t("Language")}:</span> {lang}
    </>
  );
  return (
    <Menu id={`${id}Menu`} caption={caption}>
      {config.langList.map((code) => (
        <a
          key={code}
          class="nav-link"
          href={pageIn(view, code)}
          lang={code.toLowerCase()}
          hreflang={code.toLowerCase()}
          aria-current={code === lang || undefined}
        >
          {ownName(code)}
        </a>
      ))}
    </Menu>
  );
}

function pageIn(view: View, code: string): string {
  const [path, search] = view.link({}).split("?");
  const query = new URLSearchParams(search);
  query.set("lang", code);
  return `${path}?${query.toString().replaceAll("%2F", "/")}`;
}

const names = new Map<string, string>();

/** What a language's speakers call it. A flag would name a country. */
function ownName(code: string): string {
  if (!names.has(code)) {
    const name = new Intl.DisplayNames(code, { type: "language" }).of(code) ?? code;
    names.set(code, name[0].toLocaleUpperCase(code) + name.slice(1));
  }
  return names.get(code)!;
}

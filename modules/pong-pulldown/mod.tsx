import type { VNode } from "preact";
import { asText, Text, useView, type View, type ViewProps } from "topspin/island";
import { defineModule, loose, type z } from "topspin/module";
import { isCurrent, type Link, linkSchema, visibleTo } from "../pong-navbar/entries.ts";
import { Menu, MenuLinks } from "../pong-navbar/menu.tsx";

const schema = loose.object({
  title: loose.text.default("Menu").describe("The button's caption."),
  menuItems: loose.list(linkSchema).default([])
    .describe("Its links and lines. `${name}` in their words reads the session map."),
});

/** One menu, for the header. */
export default defineModule({
  schema,
  load: (view): Link[] =>
    visibleTo(view, view.config.menuItems).map((item) => ({
      ...item,
      label: item.label && filled(view, item.label),
      html: item.html && filled(view, item.html),
    })),
  View: Pulldown,
});

function Pulldown({ id, config, data: links }: ViewProps<z.output<typeof schema>, Link[]>): VNode {
  const view = useView();
  return (
    <Menu
      id={`${id}Menu`}
      caption={<Text text={view.t(filled(view, config.title))} />}
      isCurrent={links.some((link) => isCurrent(view, link))}
    >
      <MenuLinks links={links} />
    </Menu>
  );
}

/** The words may be HTML, so a value from the session brings no angle bracket into them. */
function filled(view: View, words: string): string {
  if (!words.includes("${")) return words;
  return view.t(words).replace(
    /\$\{(?:session\.)?([^{}]+)\}/g,
    (_, name) => asText(view.session.get(name)).replaceAll("<", "‹").replaceAll(">", "›"),
  );
}

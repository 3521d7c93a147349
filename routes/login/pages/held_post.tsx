import type { VNode } from "preact";
import { signInURL } from "../../../core/ui/account.tsx";
import type { Visit } from "../../../core/page/visit.ts";
import { useView } from "../../../core/view/hooks.ts";
import { DONE_PATH } from "../addresses.ts";
import { renderCard } from "./card.tsx";

/** Holds a form that was posted after its sign-in had ended, until it can be sent again. */
export function renderHeldPost(visit: Visit, fields: FormData): string {
  return renderCard(visit, "Your sign-in has ended", <HeldPost fields={[...fields]} />);
}

function HeldPost({ fields }: { fields: [string, FormDataEntryValue][] }): VNode {
  const view = useView();
  const { base } = view.page.info;
  const hasFiles = fields.some(([, value]) => typeof value !== "string");
  return (
    <form method="post" enctype={hasFiles ? "multipart/form-data" : undefined}>
      <p>
        {view.t(
          "Nothing was saved, but this page holds what you typed. Sign in in a new tab, come back, and send it again.",
        )}
      </p>
      {fields.map(([name, value], index) =>
        typeof value === "string"
          ? <input key={index} type="hidden" name={name} value={value} />
          : value.name && (
            <label key={index}>
              {view.t("Choose {file} again", { file: value.name })}
              <input type="file" name={name} required />
            </label>
          )
      )}
      <a class="button primary" href={signInURL(base, base + DONE_PATH)} target="_blank">
        {view.t("Sign in again")}
      </a>
      <button type="submit">{view.t("Send again")}</button>
    </form>
  );
}

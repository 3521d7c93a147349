import LockKeyhole from "lucide/dist/esm/icons/lock-keyhole.mjs";
import type { VNode } from "preact";
import { homeURL } from "../../../core/home.ts";
import { Document } from "../../../core/page/markup/document.tsx";
import { renderIn } from "../../../core/page/render_view.tsx";
import type { Visit } from "../../../core/page/visit.ts";
import { Icon } from "../../../core/ui/icon.tsx";
import { View } from "../../../core/view/view.ts";

let styles: string | undefined;

/** A page of one card, without the site's layout: a stranger may not be allowed to see that. */
export function renderCard(visit: Visit, heading: string, content: VNode): string {
  const view = new View(visit.page, "", "");
  const title = view.t(heading);
  const { title: written } = visit.portal.site.settings;
  const siteName = written && view.t(written);
  const { base } = visit.page.info;
  const ownStyles = "/css-custom/custom.css";
  styles ??= Deno.readTextFileSync(homeURL("routes/login/pages/card.css"));
  const head = (
    <>
      <style nonce={visit.nonce} dangerouslySetInnerHTML={{ __html: styles }} />
      {visit.portal.files.find(ownStyles) && <link rel="stylesheet" href={base + ownStyles} />}
    </>
  );
  return "<!doctype html>" + renderIn(
    view,
    <Document visit={visit} title={siteName ? `${title} · ${siteName}` : title} head={head}>
      <main class="login-card">
        <p class="login-site">
          <span>
            <Icon of={LockKeyhole} />
          </span>
          {siteName}
        </p>
        <h1>{title}</h1>
        {content}
      </main>
    </Document>,
  );
}

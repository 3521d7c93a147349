import type { VNode } from "preact";
import { errorsAmong } from "../config/problem.ts";
import { stringifyForScript } from "../data/json.ts";
import { textsFor } from "../i18n/for_browser.ts";
import { withDialogScript } from "../ui/dialog_script.ts";
import { usesEvents } from "../pong/head.tsx";
import { OutputDialog } from "../ui/output.tsx";
import { QuestionDialog } from "../ui/question.tsx";
import type { PageBoot } from "../view/boot.ts";
import { useView } from "../view/hooks.ts";
import { View } from "../view/view.ts";
import { PageFooter, PageHeader } from "./markup/bars.tsx";
import { classes, type RenderedPage, renderedPage } from "./markup/context.ts";
import { DeadEnd } from "./markup/dead_end.tsx";
import { Document, ProblemList } from "./markup/document.tsx";
import { GridBox } from "./markup/grid.tsx";
import { AuthorFiles, ClientScripts } from "./markup/head.tsx";
import { layoutText } from "./markup/text.tsx";
import type { PageLoad } from "./page_load.ts";
import { Pieces } from "./pieces.ts";
import { renderIn, renderView } from "./render_view.tsx";

export function renderPage(load: PageLoad, postedTo?: string): string[] {
  const { visit } = load;
  const isLost = load.subjectFailure() !== undefined;
  const views = new Map(
    [...load.views].filter(([, { slot }]) => !isLost || ["header", "footer"].includes(slot.place))
      .map(([id, view]) => [id, renderView(visit, view)]),
  );
  const pieces = new Pieces(visit.nonce);
  const page = { load, views, pieces, postedTo };
  const view = new View(visit.page, "", "");
  const html = renderedPage.during(page, () => renderIn(view, <Page {...page} />));
  const held = [...views.values()].map((view) => view.html);
  return pieces.cut("<!doctype html>" + withDialogScript(html, visit.nonce, held));
}

function Page({ load, views, pieces }: RenderedPage): VNode {
  const { visit, layout } = load;
  const { info, hub } = visit.page;
  const view = useView();
  const { theme, page_name, page_width } = layout;
  const failure = load.subjectFailure();
  const heading = failure
    ? view.t(failure.message)
    : [...load.views.values()].map(({ view }) => view.pageTitle).find(Boolean);
  const title = heading ?? layoutText(view, layout.title ?? info.layout);
  const description = layout.description && layoutText(view, layout.description);
  const scripts = [...views.values()].map((view) => view.scripts).join("");
  const hasScripts = scripts !== "" || [...views.values()].some(({ html }) => usesEvents(html)) ||
    layout.includeJS.length + visit.portal.site.settings.includeJS.length > 0;
  const boot = bootOf({ load, views, pieces }, hasScripts);
  const types = [...load.views.values()].flatMap(({ entry, view }) => {
    if (!entry) return [];
    // A view that is late has no configuration yet, and may need any of its sheets.
    const optional = view.config === undefined ? undefined : entry.module.styles?.(view.config);
    return [entry.module.island ?? entry.type, entry.type].map((type) => ({ type, optional }));
  });
  const dialog = hub.dialog.peek();
  return (
    <Document
      visit={visit}
      title={title}
      description={description}
      types={types}
      pieces={pieces}
      scripts={boot && <ClientScripts visit={visit} boot={boot} />}
      head={
        <>
          {/* A table that is painted half way would shift when its other rows arrive. */}
          <link rel="expect" href="#page-end" {...{ blocking: "render" }} />
          <AuthorFiles visit={visit} layout={layout} hasScripts={hasScripts} />
        </>
      }
    >
      <div
        id={layout.version === "2" ? undefined : "maindiv"}
        class={classes(
          "page",
          view.dialect.tightHeights && "tight-heights",
          theme,
          page_name && `page${page_name.replace(" ", "-")}`,
        )}
        style={{ "--page-width": page_width }}
      >
        <a class="skip-link" href="#page-content">{view.t("Skip to content")}</a>
        <PageHeader header={layout.header} />
        <main id="page-content" class="page-width" aria-description={description}>
          {!heading && <h1 class="visually-hidden">{title}</h1>}
          {failure
            ? <DeadEnd title={title} />
            : layout.rows.map((box) => <GridBox key={box.id} box={box} role="rowdiv" />)}
          {info.development && visit.warnings.size > 0 && (
            <details class="warnings" open={errorsAmong([...visit.warnings]).length > 0}>
              <summary>Problems: {visit.warnings.size}</summary>
              <ProblemList problems={[...visit.warnings]} />
            </details>
          )}
        </main>
        {layout.footer && <PageFooter footer={layout.footer} />}
      </div>
      <template id="page-end" />
      {dialog && <OutputDialog {...dialog} open />}
      {visit.question && <QuestionDialog {...visit.question} />}
      {scripts && <div hidden dangerouslySetInnerHTML={{ __html: scripts }} />}
      {boot && (
        <script
          type="application/json"
          data-topspin
          dangerouslySetInnerHTML={{ __html: bootJson(boot, { load, views, pieces }) }}
        />
      )}
    </Document>
  );
}

/** What the browser's side needs; nothing for a page that has no use for a script. */
function bootOf({ load, views }: RenderedPage, hasScripts: boolean): PageBoot | undefined {
  const boots = [...views.values()].map(({ boot }) => boot);
  // Without the client a tab is a link, and the next page brings its views.
  const isLively = boots.some((view) =>
    view.island || (view.late && !view.asleep) || view.needs || view.refreshSeconds || view.live
  );
  if (!isLively && !hasScripts) return undefined;
  const effects = load.effectsLeft([...load.views.values()]);
  const { page: { info }, portal: { assets } } = load.visit;
  const texts = textsFor(info.texts, assets, assets.clientFile);
  return { info: { ...info, texts }, views: boots, effects, hasScripts };
}

/** Each view's part is JSON already, and a piece of its own. */
function bootJson({ views: _, ...rest }: PageBoot, { views, pieces }: RenderedPage): string {
  const parts = [...views.values()].map(({ bootJson }) => pieces.hold(bootJson));
  return `${stringifyForScript(rest).slice(0, -1)},"views":[${parts}]}`;
}

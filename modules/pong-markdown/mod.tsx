import ArrowLeft from "lucide/dist/esm/icons/arrow-left.mjs";
import type { VNode } from "preact";
import { asText, Failure, formRequest, Icon, useView, type ViewProps } from "topspin/island";
import { defineModule, loose, type ServerView, z } from "topspin/module";
import { renderMarkdown } from "./render.ts";

const schema = loose.object({
  page: loose.name.default("${page}")
    .describe("What is added to the resource's URL, with `${page}` and `${lang}` filled in."),
  start: loose.name.optional().describe("The first document. Without it, the resource is the one."),
  edit: loose.flag.optional().describe("With `?mdedit=true`, shows a form that saves the text."),
  options: z.unknown().optional().describe("Not needed: it is always GitHub's Markdown."),
});

type Settings = z.output<typeof schema>;
type MarkdownView = ServerView<Settings>;

interface Document {
  /** Its name; a view's `title` can show it as `${page}`. */
  page: string;
  markup: string;
  /** Present while it is being edited. */
  source?: string;
  problem?: string;
  isSaved?: boolean;
}

/** Markdown documents, whose links to each other stay in the view. */
export default defineModule<Settings, Document>({
  schema,
  async load(view) {
    const page = pageOf(view);
    const url = urlOf(view, page);
    const isEditing = isEditable(view);
    const source = await view.fetch(url).then(({ text }) => text, (error) => {
      // A link to a document that is not there yet is how a wiki grows.
      if (isEditing && error instanceof Failure && error.status === 404) return "";
      throw error;
    });
    const markup = renderMarkdown(view, source, page, url);
    return { page, markup, source: isEditing ? source : undefined, isSaved: view.done };
  },
  async submit(view, form) {
    if (!isEditable(view)) throw new Failure(view.t("This document cannot be edited"));
    const page = pageOf(view);
    const source = String(form.get("markdown") ?? "").replaceAll("\r\n", "\n");
    const body = new URLSearchParams({ markdown: source }).toString();
    try {
      await view.fetch(formRequest("POST", urlOf(view, page), body));
      return { outcome: "done" };
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      return { outcome: "failed", data: { page, markup: "", source, problem: error.message } };
    }
  },
  View: DocumentView,
});

function isEditable({ config, params }: MarkdownView): boolean {
  return config.edit === true && params.get.mdedit === "true";
}

function pageOf({ inbox, state, params, config: { start } }: MarkdownView): string {
  const asked = asText(inbox.update?.params?.page) || state.page || params.get.page;
  return start === undefined ? "" : asked || start;
}

/** The name is the visitor's: it may go down into folders, but never up or anywhere else. */
function urlOf(view: MarkdownView, page: string): string {
  const parts = page.split("/");
  if (page && parts.some((part) => /^\.{0,2}$|\\/.test(part))) {
    throw new Failure(`Cannot open "${page.slice(0, 100)}": it is not the name of a document`);
  }
  const path = parts.map((part) => encodeURIComponent(part.toWellFormed())).join("/");
  return view.resourceURL +
    view.config.page.replaceAll("${lang}", view.page.info.lang).split("${page}").join(path);
}

function DocumentView({ config, data }: ViewProps<Settings, Document>): VNode {
  const view = useView();
  const { page, markup, source, problem, isSaved } = data;
  // In markup, a text area's first line break does not count.
  const lead = /^\r?\n/.test(source ?? "") ? "\n" : "";
  return (
    <>
      {view.state.page && page !== config.start && (
        <a class="markdown-start" href={view.link({ page: undefined })}>
          <Icon of={ArrowLeft} /> {view.t("First page")}
        </a>
      )}
      {source !== undefined && (
        <form class="markdown-editor" method="post" action={view.postURL}>
          <textarea name="markdown" rows={14} aria-label="Markdown" defaultValue={lead + source} />
          {problem && <p class="problem" role="alert">{problem}</p>}
          {isSaved && <p class="success" role="status">{view.t("Saved")}</p>}
          <button type="submit" class="primary">{view.t("Save")}</button>
        </form>
      )}
      <article class="prose" dangerouslySetInnerHTML={{ __html: markup }} />
    </>
  );
}

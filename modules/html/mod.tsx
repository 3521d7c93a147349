import type { VNode } from "preact";
import { Failure, type Output, type Reply, withQuery } from "topspin/island";
import { defineModule, outputOf, OutputView, sanitize, type ServerView } from "topspin/module";

/** Markup that is safe as it is, or a reply of another kind. */
export type Content = { markup: string } | { output: Output };

/** A view without a type, a `headerURL` or `footerURL`, or a `modal` dialog: a resource as HTML. */
export default defineModule<unknown, Content>({
  async load(view) {
    const { dialect, resourceURL, owner } = view;
    if (view.place === "section" || view.inbox.setData) return loadContent(view, resourceURL);
    if (owner) {
      return loadContent(
        view,
        dialect.join(resourceURL, `modal/${encodeURIComponent(owner.actionName!)}`),
      );
    }
    if (!resourceURL) return { markup: "" };
    const { url, scriptURL } = dialect.htmlView(resourceURL);
    const [content] = await Promise.all([
      loadContent(view, url),
      scriptURL && addOwnScript(view, scriptURL),
    ]);
    return content;
  },
  View: ContentView,
});

export async function loadContent(view: ServerView, url: string): Promise<Content> {
  const { dialect, inbox, params: { get, ...params } } = view;
  if (inbox.setData) {
    const { data } = inbox.setData;
    return typeof data === "string" ? { markup: sanitize(data) } : { output: { json: data } };
  }
  const query = dialect.encode(dialect.htmlQuery(params, inbox.update?.params ?? {}, get));
  return contentOf(view, await view.fetch(withQuery(url, query)));
}

export function contentOf(view: ServerView, reply: Reply): Content {
  const output = outputOf(reply);
  return "html" in output ? { markup: view.html(reply) } : { output };
}

export function ContentView({ data }: { data: Content }): VNode | null {
  if ("output" in data) return <OutputView output={data.output} />;
  return data.markup
    ? <div class="prose" dangerouslySetInnerHTML={{ __html: data.markup }} />
    : null;
}

/** The script is optional, and runs only if it is one of the site's own files. */
async function addOwnScript(view: ServerView, url: string): Promise<void> {
  if (!view.reaches(url)) return;
  try {
    const reply = await view.fetch(url);
    if (view.trusts(reply)) view.scripts.run("jscript", reply.text);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
  }
}

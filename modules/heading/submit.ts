import { asText, Failure, withQuery } from "topspin/island";
import type { ServerView, Submitted } from "topspin/module";
import { consequencesOf } from "./dependents.ts";
import { type Heading, loadHeading } from "./load.ts";
import type { Button, Config } from "./schema.ts";

const UNDO_HEADER = "topspin-undo";

export async function submit(
  view: ServerView<Config>,
  fields: FormData,
): Promise<Submitted<Heading>> {
  const heading = await loadHeading(view);
  const { buttons, deletedURL } = view.config;
  const button = buttons.find(({ method, URL }) =>
    method && `${method} ${URL}` === fields.get("press")
  );
  try {
    if (button) return await press(view, button, heading);
    if (!deletedURL || !fields.has("undo")) throw new Failure("You are not allowed to do this");
    const revision = encodeURIComponent(asText(fields.get("undo")));
    await view.fetch({ method: "POST", url: `${view.url(deletedURL)}/${revision}` });
    navigate(view, view.link({ deleted: undefined }));
    return { outcome: "done" };
  } catch (error) {
    if (!(error instanceof Failure) || error.status === 401) throw error;
    const news = { text: view.t(error.message), isProblem: true };
    return { outcome: "failed", data: { ...heading, news } };
  }
}

async function press(
  view: ServerView<Config>,
  { label, method, URL, modalQuestion, dependentsURL, navto }: Button,
  heading: Heading,
): Promise<Submitted<Heading>> {
  const url = (template: string) => view.url(template, heading.record);
  const consequences = dependentsURL ? await consequencesOf(view, url(dependentsURL)) : "";
  // What is going to be refused needs no question, and the refusal says why.
  if (modalQuestion && consequences !== undefined) {
    const question = `${view.t(modalQuestion, { name: heading.title })} ${consequences}`.trim();
    if (!await view.confirm(question, view.t(label))) return { outcome: "show", data: heading };
  }
  const reply = await view.fetch({ method, url: url(URL) });
  if (navto) {
    const deleted = reply.headers.get(UNDO_HEADER)?.split("/").at(-1) ?? "";
    const state = method === "DELETE" ? { [`${view.id}.deleted`]: deleted } : {};
    navigate(view, url(navto), state);
  }
  return { outcome: "done" };
}

/** The heading of the next page tells of the success. */
function navigate(view: ServerView, page: string, state: Record<string, string> = {}): void {
  const url = withQuery(page, `${new URLSearchParams({ ...state, _done: view.id })}`);
  view.page.hub.dispatch([{ kind: "navigate", url }]);
}

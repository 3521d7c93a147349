import { asText, Failure, UNDO_HEADER, withQuery } from "topspin/island";
import type { ServerView, Submitted } from "topspin/module";
import { confirmDelete } from "../../islands/record/delete.ts";
import { type Heading, loadHeading } from "./load.ts";
import type { Button, Config } from "./schema.ts";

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
  button: Button,
  heading: Heading,
): Promise<Submitted<Heading>> {
  const { method, URL, confirm, navto } = button;
  const url = (template: string) => view.url(template, heading.record);
  if (confirm && !await isConfirmed(view, button, heading)) {
    return { outcome: "show", data: heading };
  }
  const reply = await view.fetch({ method, url: url(URL) });
  if (navto) {
    const deleted = reply.headers.get(UNDO_HEADER)?.split("/").at(-1) ?? "";
    const state = method === "DELETE" ? { [`${view.id}.deleted`]: deleted } : {};
    navigate(view, url(navto), state);
  }
  return { outcome: "done" };
}

function isConfirmed(
  view: ServerView,
  button: Button,
  { title, record }: Heading,
): Promise<boolean> {
  if (button.method !== "DELETE") {
    return view.confirm(`${title}: ${view.t(button.label)}?`, view.t("Yes"));
  }
  const isOfCollection = record && "_title" in record;
  return confirmDelete(view, isOfCollection ? view.url(button.URL, record) : undefined, title);
}

/** The heading of the next page tells of the success. */
function navigate(view: ServerView, page: string, state: Record<string, string> = {}): void {
  const url = withQuery(page, `${new URLSearchParams({ ...state, _done: view.id })}`);
  view.page.hub.dispatch([{ kind: "navigate", url }]);
}

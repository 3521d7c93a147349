import Pencil from "lucide/dist/esm/icons/pencil.mjs";
import {
  asText,
  Failure,
  messageOf,
  parseJson,
  READ_ONLY_HEADER,
  stringifyJson,
  valueAt,
} from "topspin/island";
import { defineModule, loose, type ServerView, type z } from "topspin/module";
import { type Editing, Editor } from "./editor.tsx";

const schema = loose.object({
  assistURL: loose.name.optional().describe("Plain text to show beside it, to copy from."),
  width: loose.name.optional().describe("The dialog's width in pixels."),
  height: loose.name.optional().describe("The dialog's height in pixels."),
});

type Settings = z.output<typeof schema>;

/** A frame button that edits its view's definition, which the backend keeps. */
export default defineModule<Settings, Editing>({
  schema,
  readsParam: true,
  button: { icon: Pencil, label: "Edit the configuration" },
  async load(view) {
    const [reply, rest] = await Promise.all([view.fetch(definitionURL(view)), besideText(view)]);
    const isReadOnly = reply.headers.has(READ_ONLY_HEADER);
    return { ...rest, text: stringifyJson(reply.exactJson(), 2), isReadOnly };
  },
  async submit(view, fields) {
    const text = String(fields.get("definition") ?? "").replaceAll("\r\n", "\n");
    try {
      await save(view, text);
      return { outcome: "done" };
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      return {
        outcome: "failed",
        data: { ...await besideText(view), text, problem: error.message },
      };
    }
  },
  Dialog: Editor,
});

async function save(view: ServerView<Settings>, body: string): Promise<void> {
  try {
    parseJson(body);
  } catch (error) {
    throw new Failure(
      view.t("Nothing was saved, as this is no JSON: {cause}", { cause: messageOf(error) }),
    );
  }
  const headers = { "content-type": "application/json" };
  (await view.fetch({ method: "POST", url: definitionURL(view, "/"), headers, body })).json();
}

/** Where the view loads its definition from. */
function definitionURL(view: ServerView<Settings>, ending = ""): string {
  const type = asText(ofOwner(view, "resourceParam.def") ?? ofOwner(view, "type")).trim();
  if (!type || !view.resourceURL) {
    throw new Failure(view.t("This view has no configuration to edit"));
  }
  return view.dialect.join(
    view.resourceURL,
    (type === "pong-easytable" ? "pong-table" : type) + ending,
  );
}

/** The editor is of use without its assistance, so a failure stands in that text's place. */
async function besideText(view: ServerView<Settings>): Promise<Omit<Editing, "text">> {
  const { assistURL } = view.config;
  const assistance = assistURL &&
    await view.fetch(view.url(assistURL)).then(({ text }) => text, messageOf);
  return { assistance, isUnused: Boolean(ofOwner(view, "moduleConfig")) };
}

function ofOwner(view: ServerView<Settings>, path: string): unknown {
  return valueAt(view.writtenView(view.owner?.id ?? ""), path);
}

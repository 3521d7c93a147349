import { Buffer } from "node:buffer";
import FileUp from "lucide/dist/esm/icons/file-up.mjs";
import { Failure, READ_ONLY_HEADER } from "topspin/island";
import { defineModule, loose, reactionsShape, type ServerView } from "topspin/module";
import { importURL, send } from "../../islands/import/send.ts";
import type { ImportConfig, ImportData } from "../../islands/import/types.ts";

/** A larger file would make the page too heavy, and must be chosen twice. */
const MOST_KEPT_BYTES = 2 * 1024 * 1024;

const schema = loose.object({
  listURL: loose.name.optional().describe("The page that lists the records, for a link back."),
  update: reactionsShape.update.describe("Views to load again after an import."),
});

/** Imports a file into a collection, after a preview of its rows and its problems. */
export default defineModule<ImportConfig, ImportData>({
  schema,
  readsParam: true,
  button: { icon: FileUp, label: "Import" },
  load: async (view) => ({ columns: await columnsOf(view), isDone: view.done }),
  async submit(view, form) {
    const file = fileIn(form);
    const [columns, step] = await Promise.all([
      columnsOf(view),
      send(view, view.config, file, form),
    ]);
    const kept = file && !step.isDone && file.size <= MOST_KEPT_BYTES
      ? Buffer.from(await file.arrayBuffer()).toString("base64")
      : undefined;
    const outcome = step.isDone ? "done" : step.problem ? "failed" : "show";
    return { outcome, data: { ...step, columns, kept } };
  },
});

async function columnsOf(view: ServerView): Promise<ImportData["columns"]> {
  try {
    const reply = await view.fetch(importURL(view));
    return reply.headers.has(READ_ONLY_HEADER) ? undefined : (reply.json() as ImportData).columns;
  } catch (error) {
    const status = error instanceof Failure && error.status;
    if (status === 401 || status === 403) return undefined;
    if (status !== 404) throw error;
    throw new Failure(`Cannot import into ${view.resourceURL}: it is not a collection`);
  }
}

/** A newly chosen file wins over the one that the page kept. */
function fileIn(form: FormData): File | undefined {
  const [file, kept, name] = ["file", "kept", "keptName"].map((name) => form.get(name));
  if (file instanceof File && file.name) return file;
  if (typeof kept !== "string" || typeof name !== "string") return undefined;
  return new File([Buffer.from(kept, "base64")], name);
}

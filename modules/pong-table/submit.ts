// Buttons and actions without JavaScript. The form carries the fields that they need of a row.

import { Failure, type Values } from "topspin/island";
import type { ServerView, Submitted } from "topspin/module";
import type { Column, Config } from "../../islands/table/config.ts";
import type { Data } from "../../islands/table/data.ts";
import { innerSource } from "../../islands/table/features/details/inner.ts";
import { loadFeatures } from "../../islands/table/features/mod.ts";
import { runAction } from "../../islands/table/features/selection/run_action.ts";
import { everyCell } from "../../islands/table/state/cells.ts";
import { undoDeletion } from "../../islands/table/state/deletion.ts";
import { press } from "../../islands/table/state/press.ts";
import { keyOf } from "../../islands/table/state/row.ts";
import { firstPage, load } from "./load.ts";
import { loadRows, outdated, type Post, readPost, rowIn, selectedIn } from "./post.ts";
import { submitAdd, submitChange, submitDelete } from "./submit_rows.ts";

export async function submit(view: ServerView<Config>, fields: FormData): Promise<Submitted<Data>> {
  try {
    const post = await readPost(view, fields);
    const result = await carryOut(post);
    if (typeof result === "object") return result;
    // A redirect would lose the notice, and with it the way to undo.
    const notice = post.table.notice.value;
    if (!notice) return { outcome: result ? "done" : "show" };
    return { outcome: notice.failed ? "failed" : "show", data: { ...await load(view), notice } };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const notice = { text: error.message, failed: true };
    return { outcome: "failed", data: { ...await load(view), notice } };
  }
}

/** Resolves to what is to be shown, or else to whether it was done. */
async function carryOut(post: Post): Promise<Submitted<Data> | boolean> {
  const { view, fields, table } = post;
  const { cols, actions, add, bulk } = table.config;
  if (fields.has("undo")) {
    await undoDeletion(table, String(fields.get("undo")).split(" "));
    return true;
  }
  if (add && fields.has("add")) return submitAdd(post);
  if (bulk && fields.has("change")) return submitChange(post);
  if (bulk?.delete !== undefined && fields.has("delete")) return submitDelete(post);
  const action = actions?.find((_, index) => fields.has(`action${index}`));
  if (action) return runAction(table, action, selectedIn(post));

  const column = everyCell(cols).find(({ key, needs }) => needs && fields.has(`${key}`)) ??
    outdated(view);
  if (column.confirm) await loadRows(post);
  const row = rowIn(post, fields.get(`${column.key}`));
  const opens = column.expand || column.subTable;
  if (column.method === "JS" || (opens && table.view !== view)) {
    throw new Failure(view.t("This needs JavaScript"));
  }
  if (opens) return { outcome: "show", data: await withOpened(post, column, row) };
  return press(table, column, row);
}

async function withOpened({ view, fields }: Post, column: Column, row: Values): Promise<Data> {
  const name = `${column.key} ${keyOf(view.config, row)}`;
  if (fields.getAll("open").includes(name)) return load(view);
  const features = column.subTable && await loadFeatures(column.subTable.moduleConfig);
  const [data, inner] = await Promise.all([
    load(view),
    features && firstPage(innerSource({ view, config: view.config }, column, row, features), view),
  ]);
  return { ...data, opened: { name, inner } };
}

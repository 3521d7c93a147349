// What a row's button sends and sets off, the same with and without JavaScript.

import {
  asText,
  fillParams,
  fillValue,
  type Reactions,
  type Reply,
  UNDO_HEADER,
  type Values,
  type View,
  type WireRequest,
  withQuery,
} from "topspin/island";
import type { Column } from "../config.ts";
import { rowRequest } from "./request.ts";
import { idsOf, pick, rowURL, titleOf } from "./row.ts";
import type { Table } from "./table.ts";
import { latestRows } from "./turns.ts";

/** Resolves to false if the visitor thought better of it. `rowElementId` is for a script. */
export async function press(
  table: Table,
  column: Column,
  shown: Values,
  rowElementId?: string,
): Promise<boolean> {
  const { view, config } = table;
  // A cell of this row may still be on its way.
  const [row] = await latestRows(table, [shown]);
  const { method = "POST", modalQuestion, label } = column;
  const lookup = view.lookup(row);
  const question = modalQuestion && asText(fillValue(modalQuestion, lookup));
  const isWanted = column.confirm
    ? await (await import("./deletion.ts")).confirmDeletion(table, [row])
    : !question || await view.confirm(question, label || view.t("OK"));
  if (!isWanted) return false;

  const params = column.params && fillParams(column.params, lookup);
  let reply: Reply | undefined;
  if (method === "JS") await view.runScript(`${view.id}.${column.key}`, row, rowElementId);
  else if (method !== "UPDATE") reply = await view.fetch(buttonRequest(table, column, row));
  if (method.startsWith("DEL")) table.deleted.value = row;
  const undo = reply?.headers.get(UNDO_HEADER);
  if (undo) {
    const text = view.t("Deleted “{title}”", { title: titleOf(view, config, row) });
    table.notice.value = { text, undo: [undo] };
  }
  const passed = view.dialect.table.passedByButton(method, params ?? pick(row, config.rowId));
  const outcome = { reply, data: row, params: reply ? passed : params ?? passed, pressed: true };
  view.react(column, outcome, row);
  return true;
}

/** Whether the table must reload by itself after a request, as no `update` tells it to. */
export function reloadsAfter(view: View, { update, setData, target }: Reactions): boolean {
  const told = [...update ?? [], ...setData ?? [], { resId: target }];
  return view.dialect.table.reloadsAfterRequest &&
    !told.some(({ resId }) => resId === "this" || resId === view.id);
}

export function buttonRequest({ view, config }: Table, column: Column, row: Values): WireRequest {
  const { id, method = "POST", URL } = column;
  const params = column.params && fillParams(column.params, view.lookup(row));
  const ids = params ? pick(row, config.rowId) : idsOf(view, config, row);
  const { table, join, encode } = view.dialect;
  const { path, query } = table.buttonTarget(id, ids);
  const url = URL
    ? rowURL(view, URL, row)
    : withQuery(path ? join(view.resourceURL, path) : view.resourceURL, encode(query));
  const inQuery = params ?? view.dialectOf(url).table.idQuery(ids);
  return rowRequest(view, method, url, params ?? ids, inQuery);
}

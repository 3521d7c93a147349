// What a row's button sends and sets off, the same with and without JavaScript.

import {
  asText,
  fillParams,
  fillValue,
  type Reactions,
  type Reply,
  setValueAt,
  type Values,
  type View,
  type WireRequest,
  withQuery,
} from "topspin/island";
import type { Column, Config } from "../../modules/pong-table/config.ts";
import { idsOf, pick } from "./row.ts";

/** Resolves to false if the visitor thought better of it. `rowElementId` is for a script. */
export async function press(
  view: View,
  config: Config,
  column: Column,
  row: Values,
  rowElementId?: string,
): Promise<boolean> {
  const { method = "POST", modalQuestion, label } = column;
  const lookup = view.lookup(row);
  const question = modalQuestion && asText(fillValue(modalQuestion, lookup));
  if (question && !await view.confirm(question, label || view.t("OK"))) return false;

  const params = column.params && fillParams(column.params, lookup);
  let reply: Reply | undefined;
  if (method === "JS") await view.runScript(`${view.id}.${column.key}`, row, rowElementId);
  else if (method !== "UPDATE") {
    reply = await view.fetch(buttonRequest(view, config, column, row, params));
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

/** A request with `values` in its body, or for GET and DELETE with `query` in its URL. */
export function rowRequest(
  view: View,
  method: string,
  url: string,
  values: Values,
  query: Values = values,
): WireRequest {
  const { encode, request, table } = view.dialectOf(url);
  if (method === "GET" || method === "DELETE") {
    return { method, url: withQuery(url, encode(query)) };
  }
  const nested: Values = {};
  for (const [name, value] of Object.entries(values)) setValueAt(nested, name, value);
  const isDelPost = method === "DEL-POST";
  const sent = request(isDelPost ? "POST" : method, url, table.nestsIds ? nested : values);
  if (isDelPost) sent.headers = { ...sent.headers, "x-http-method-override": "DELETE" };
  return sent;
}

function buttonRequest(
  view: View,
  config: Config,
  { id, method = "POST", URL }: Column,
  row: Values,
  params?: Values,
): WireRequest {
  const ids = params ? pick(row, config.rowId) : idsOf(view, config, row);
  const { table, join, encode } = view.dialect;
  const { path, query } = table.buttonTarget(id, ids);
  const url = URL
    ? view.url(URL, row)
    : withQuery(path ? join(view.resourceURL, path) : view.resourceURL, encode(query));
  return rowRequest(
    view,
    method,
    url,
    params ?? ids,
    params ?? view.dialectOf(url).table.idQuery(ids),
  );
}

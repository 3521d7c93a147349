// What a button for the selected rows sends and sets off, the same with and without JavaScript.

import {
  Failure,
  fillParams,
  formRequest,
  type Reply,
  UNDO_HEADER,
  type Values,
  type View,
  type WireRequest,
} from "topspin/island";
import type { Action } from "../../config.ts";
import { rowRequest } from "../../state/request.ts";
import { idsOf, rowURL } from "../../state/row.ts";
import type { Table } from "../../state/table.ts";
import { latestRows } from "../../state/turns.ts";

/** Resolves to false if the visitor thought better of it. `onSent` hears of each row that is done. */
export async function runAction(
  table: Table,
  action: Action,
  selected: Values[],
  onSent?: (rows: Values[]) => void,
): Promise<boolean> {
  const { view, config, notice } = table;
  const rows = await latestRows(table, selected);
  const { actionURL, method, modalQuestion, paramLstName } = action;
  const rules = view.dialect.table;
  if (config.canSelect && !rows.length && !rules.sendsEmptySelection) {
    throw new Failure(view.t("Select a row first"));
  }
  const caption = action.actionName ?? view.t("OK");
  if (modalQuestion && !await view.confirm(modalQuestion, caption)) return false;

  const valuesOf = (row: Values, params = action.params): Values =>
    params ? fillParams(params, view.lookup(row)) : idsOf(view, config, row);
  const listOf = (params?: Values): Values => ({
    [paramLstName]: rows.map((row) => valuesOf(row, params)),
  });

  let reply: Reply | undefined;
  const sends = actionURL && method !== "UPDATE";
  if (sends && action.each) {
    for (const row of rows) {
      reply = await view.fetch(
        requestOf(view, action, rowURL(view, actionURL, row), valuesOf(row)),
      );
      onSent?.([row]);
      if (!reply.headers.has(UNDO_HEADER)) continue;
      const undo = [...notice.value?.undo ?? [], reply.headers.get(UNDO_HEADER)!];
      const text = view.t("Deleted {done} of {count}.", { done: undo.length, count: rows.length });
      notice.value = { text, undo };
    }
  } else if (sends) {
    reply = await view.fetch(requestOf(view, action, view.url(actionURL), listOf()));
    onSent?.(rows);
  }
  const update = action.update?.map(({ resId, params }) => ({
    resId,
    params: params && !sends ? listOf(params) : params,
  }));
  const params = sends ? rules.passedByAction(reply?.data) : listOf();
  view.react({ ...action, update }, { reply, data: rows, params, pressed: true });
  return true;
}

function requestOf(view: View, action: Action, url: string, values: Values): WireRequest {
  const { method, each, dataEncoding } = action;
  const { request, encode } = view.dialectOf(url);
  const usual = each || method === "DEL-POST"
    ? rowRequest(view, method, url, values)
    : request(method, url, values);
  if (dataEncoding !== "GETstyle" || !usual.body) return usual;
  const asForm = formRequest(usual.method!, url, encode(values));
  return { ...asForm, headers: { ...usual.headers, ...asForm.headers } };
}

// Saving edited values of a row, through the draft that forms use too.

import {
  afterWrite,
  bodyOf,
  changesOf,
  conditionHeaders,
  type Draft,
  Failure,
  inTurn,
  isConflict,
  type Loaded,
  messageOf,
  own,
  placeErrors,
  readWritten,
  stringifyJson,
  Unreadable,
  valueAt,
  type Values,
  type View,
  type WireRequest,
  withChanges,
} from "topspin/island";
import { collectionOf, dataURLOf } from "./address.ts";
import { findRow, idsOf, keyOf, pick, rowURL } from "./row.ts";
import type { Table } from "./table.ts";

/** Makes a field's new value, in the form of the one that it replaces. */
export type Edit = (original: unknown) => unknown;

/** What became of each row that was saved. */
const successors = new WeakMap<Values, Values>();
/** What the latest write to each row of a table returned, by the row's key. */
const lastWritten = new WeakMap<Table, Map<string | undefined, Loaded>>();

/** Runs `work` on the row as it is once the earlier writes to it have ended. */
export function withRow<T>(
  table: Table,
  row: Values,
  work: (row: Values) => T,
): Promise<Awaited<T>> {
  const { view, config } = table;
  return inTurn(view, Object.values(pick(row, config.rowId)), async (): Promise<Awaited<T>> => {
    while (successors.has(row)) row = successors.get(row)!;
    return await work(findRow(config, table.page.value.rows, row) ?? row);
  });
}

/**
 * Sends the edits, and shows the row once the service has taken them. `seen` has the values that the
 * visitor means to replace, where those may differ from the row's by now.
 */
export function save(
  table: Table,
  shown: Values,
  edits: Record<string, Edit>,
  seen: Values = {},
): Promise<void> {
  const { view, config } = table;
  const written = lastWritten.get(table) ?? new Map<string | undefined, Loaded>();
  lastWritten.set(table, written);

  return withRow(table, shown, (record) =>
    table.write(record, async () => {
      const last = written.get(keyOf(config, record));
      const isAsWritten = stringifyJson(last?.record) === stringifyJson(record);
      const version = isAsWritten ? last!.version : record["@odata.etag"] as string | undefined;
      const draft: Draft<Edit> = { record, version, edits };
      const changes = changesOf(draft, (edit, original) => edit(original));
      const request = requestFor(table, draft, changes, seen);
      const reply = await view.fetch(request).catch((error: Failure) => {
        if (isConflict(error)) written.delete(keyOf(config, record));
        // Someone else has changed the row, or the write may have arrived after all.
        if (isConflict(error) || /^(404|409|5|undefined)/.test(`${error.status}`)) table.reload();
        throw error;
      });
      const key = pick(withChanges(record, changes), config.rowId);
      const saved = afterWrite(draft, draft, changes, readWritten(reply, key));
      const row = saved.record = withoutTitles(saved.record!, Object.keys(changes));
      successors.set(record, row);
      written.set(keyOf(config, row), saved);
      view.react({ update: config.edit?.update }, { reply, params: key }, row);
      return row;
    }));
}

/** Saves one cell, and says how that went. `text` is what the visitor typed or chose. */
export function saveCell(
  table: Table,
  field: string,
  text: string,
  send: () => Promise<void>,
): Promise<boolean> {
  const { view } = table;
  return table.attempt(async () => {
    try {
      await send();
    } catch (error) {
      const reason = reasonFor(view, error, field);
      const message = view.t('Cannot save "{text}": {reason}', { text, reason });
      throw new Failure(message, { data: (error as Failure).data });
    }
    view.notify(view.t("Saved"));
  });
}

/** What an error says about a field, or else what it says at all. */
export function reasonFor(view: View, error: unknown, field: string): string {
  if (error instanceof Unreadable) return view.t(error.text, error.values);
  if (!(error instanceof Failure)) return messageOf(error);
  const { message, fields } = placeErrors(error, [field]);
  return own(fields, field) ?? message;
}

function requestFor(table: Table, draft: Draft<Edit>, changes: Values, seen: Values): WireRequest {
  const { view, config } = table;
  const { _title, _titles, ...record } = draft.record!;
  const { live } = table.page.value;
  // Only a collection is live, and it takes a POST to the resource itself for a new row.
  const wouldCreate = live && dataURLOf(table).replace(/\/?(\?.*)?$/, "") === collectionOf(live);
  const { method = wouldCreate ? "PATCH" : "POST", URL } = config.edit ?? {};
  const ids = idsOf(view, config, record);
  const url = URL ? rowURL(view, URL, record) : view.dialect.table.editURL(dataURLOf(table));
  const dialect = view.dialectOf(url);
  const fields = Object.keys(changes);
  // Many services replace a nested object whole, which would drop the fields beside the edited one.
  const sent = fields.map((id) => URL && !Object.hasOwn(record, id) ? id.split(".")[0] : id);
  const changed = withChanges(record, changes);
  const part = dialect.table.nestsIds ? bodyOf : pick;
  const body = method === "PUT" ? changed : part(changed, [...Object.keys(ids), ...sent]);
  const request = dialect.request(method, url, body);
  const asSeen = { record: withChanges(record, seen), version: draft.version };
  return { ...request, headers: { ...request.headers, ...conditionHeaders(asSeen, fields, url) } };
}

/** The titles of changed references are those of the records that they named before. */
function withoutTitles(row: Values, fields: string[]): Values {
  const stale = fields.filter((field) => valueAt(row._titles, field) !== undefined);
  if (!stale.length) return row;
  const cleared = Object.fromEntries(stale.map((field) => [field, undefined]));
  return { ...row, _titles: { ...row._titles as Values, ...cleared } };
}

// Saving edited values of a row, through the draft that forms use too.

import {
  afterWrite,
  changesOf,
  type Draft,
  Failure,
  isConflict,
  type Loaded,
  readWritten,
  stringifyJson,
  valueAt,
  type Values,
  withChanges,
} from "topspin/island";
import { editRequest } from "./edit_request.ts";
import { reasonFor } from "./refusal.ts";
import { keyOf, pick } from "./row.ts";
import type { Table } from "./table.ts";
import { successors, withRow } from "./turns.ts";

/** Makes a field's new value, in the form of the one that it replaces. */
export type Edit = (original: unknown) => unknown;

/** What the latest write to each row of a table returned, by the row's key. */
const lastWritten = new WeakMap<Table, Map<string | undefined, Loaded>>();

/**
 * Sends the edits, and shows the row once the service has taken them. `seen` has the values that the
 * visitor means to replace, where those may differ from the row's by now.
 */
export async function save(
  table: Table,
  shown: Values,
  edits: Record<string, Edit>,
  seen: Values = {},
): Promise<void> {
  const { view, config } = table;
  const written = lastWritten.get(table) ?? new Map<string | undefined, Loaded>();
  lastWritten.set(table, written);

  const row = await withRow(table, shown, (record) =>
    table.write(record, async () => {
      const last = written.get(keyOf(config, record));
      const isAsWritten = stringifyJson(last?.record) === stringifyJson(record);
      const version = isAsWritten ? last!.version : record["@odata.etag"] as string | undefined;
      const draft: Draft<Edit> = { record, version, edits };
      const changes = changesOf(draft, (edit, original) => edit(original));
      const request = editRequest(table, draft, changes, seen);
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
      return row;
    }));
  view.react({ update: config.edit?.update }, { params: pick(row, config.rowId) }, row);
}

/** Saves one cell. `text` is what the visitor typed or chose, for the message if that fails. */
export async function saveCell(
  table: Table,
  row: Values,
  { field, text, edit, seen }: { field: string; text: string; edit: Edit; seen?: Values },
): Promise<void> {
  const { view } = table;
  try {
    await save(table, row, { [field]: edit }, seen);
  } catch (error) {
    const reason = reasonFor(view, error, field);
    const message = view.t('Cannot save "{text}": {reason}', { text, reason });
    throw new Failure(message, { data: (error as Failure).data });
  }
  view.notify(view.t("Saved"));
}

/** The titles of changed references are those of the records that they named before. */
function withoutTitles(row: Values, fields: string[]): Values {
  const stale = fields.filter((field) => valueAt(row._titles, field) !== undefined);
  if (!stale.length) return row;
  const cleared = Object.fromEntries(stale.map((field) => [field, undefined]));
  return { ...row, _titles: { ...row._titles as Values, ...cleared } };
}

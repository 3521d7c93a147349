import {
  Failure,
  isAbsolute,
  messageOf,
  own,
  SEEN_HEADER,
  setOwn,
  setValueAt,
  stringifyJson,
  valueAt,
  type Values,
} from "topspin/island";
import type { Table } from "./model.ts";
import { rowRequest } from "./press.ts";
import { findRow, idsOf } from "./row.ts";

/** Sends one changed value, and shows it once the service has taken it. */
export async function save(
  table: Table,
  row: Values,
  field: string,
  value: unknown,
  seen: unknown,
): Promise<void> {
  const { view, config, source } = table;
  // Only a collection is live, and it takes a POST to the resource itself for a new row.
  const wouldCreate = table.page.value.live && /^\/?$/.test(config.dataURL ?? "");
  const { method = wouldCreate ? "PATCH" : "POST", URL, update } = config.edit ?? {};
  const ids = idsOf(view, config, row);
  const url = URL ? view.url(URL, row) : view.dialect.table.editURL(source.dataURL);
  const changed = put(structuredClone(row), field, value);
  // Many services replace a nested object whole, which would drop the fields beside this one.
  const [name] = URL && !Object.hasOwn(row, field) ? field.split(".") : [field];
  const values = method === "PUT" ? changed : { ...ids, [name]: valueAt(changed, name) };
  const request = rowRequest(view, method, url, values);
  if (!isAbsolute(url)) {
    const header = encodeURIComponent(stringifyJson({ [field]: seen ?? null }));
    // Servers refuse long headers, and a long text is better saved unguarded than not at all.
    if (header.length < 7000) request.headers = { ...request.headers, [SEEN_HEADER]: header };
  }
  const reply = await view.fetch(request);
  const shown = findRow(config, table.page.value.rows, row);
  table.changed(put(shown ?? row, field, value));
  view.notify(view.t("Saved"));
  view.react({ update }, { reply, params: ids }, changed);
}

/** Why `text` was not saved. After a conflict the table loads what stands there now. */
export function refusal(table: Table, field: string, text: string, error: unknown): Failure {
  const { status, fields = {} } = error as Failure;
  if (status === 409) table.reload();
  const reason = own(fields, field) ?? messageOf(error);
  return new Failure(table.view.t('Cannot save "{text}": {reason}', { text, reason }));
}

/** Unlike `setValueAt` alone, it keeps a list a list. */
function put(row: Values, field: string, value: unknown): Values {
  const [, path, last] = field.match(/^(.+)\.(.+)$/) ?? [];
  const parent = path && valueAt(row, path);
  if (Object.hasOwn(row, field)) setOwn(row, field, value);
  else if (Array.isArray(parent)) parent[Number(last)] = value;
  else setValueAt((parent || row) as Values, parent ? last : field, value);
  return row;
}

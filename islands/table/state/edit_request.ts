import {
  bodyOf,
  conditionHeaders,
  type Loaded,
  type Values,
  type WireRequest,
  withChanges,
} from "topspin/island";
import { collectionOf, dataURLOf } from "./address.ts";
import { idsOf, pick, rowURL } from "./row.ts";
import type { Table } from "./table.ts";

/** The request for these changes to a row. Whatever else it holds goes back as it came. */
export function editRequest(
  table: Table,
  draft: Loaded,
  changes: Values,
  seen: Values,
): WireRequest {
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

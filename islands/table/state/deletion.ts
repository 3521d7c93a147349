// Asking before rows are deleted, and taking that back. It is loaded on first use.

import { asText, Failure, valueAt, type Values } from "topspin/island";
import { confirmDeleteAll } from "../../record/delete.ts";
import { collectionOf, dataURLOf } from "./address.ts";
import { titleOf } from "./row.ts";
import type { Table } from "./table.ts";

export function confirmDeletion(table: Table, rows: Values[]): Promise<boolean> {
  const { view, config } = table;
  return confirmDeleteAll(
    view,
    rows.map((row) => ({ url: recordURLOf(table, row), title: titleOf(view, config, row) })),
  );
}

/** The last delete goes back first, since an earlier one may have hung on it. */
export async function undoDeletion({ view }: Table, urls: string[]): Promise<void> {
  for (const url of urls.toReversed()) {
    // Without JavaScript the addresses have been through a form.
    if (!/^\/(?![/\\])[^?#]*\/_deleted\/\d+$/.test(url)) {
      throw new Failure(view.t("This page is out of date. Try again"));
    }
    await view.fetch({ method: "POST", url });
  }
  view.notify(view.t("Restored"));
  view.update("*");
}

/** Only a collection can say what goes with a record. */
function recordURLOf(table: Table, row: Values): string | undefined {
  const { live } = table.page.value;
  if (!live) return undefined;
  const list = dataURLOf(table).split("?")[0].replace(/\/+$/, "");
  const key = asText(valueAt(row, table.config.rowId[0]));
  return `${list === collectionOf(live) ? `${list}/rows` : list}/${encodeURIComponent(key)}`;
}

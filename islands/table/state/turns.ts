// Writes to one row take turns, and each starts from what the last one left.

import { inTurn, type Values } from "topspin/island";
import { findRow, pick } from "./row.ts";
import type { Table } from "./table.ts";

/** What became of each row that was saved. */
export const successors = new WeakMap<Values, Values>();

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

export function latestRows(table: Table, rows: Values[]): Promise<Values[]> {
  return Promise.all(rows.map((row) => withRow(table, row, (latest) => latest)));
}

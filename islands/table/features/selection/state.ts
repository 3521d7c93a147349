import { signal } from "@preact/signals";
import { stringifyJson, type Values } from "topspin/island";
import { keyOf } from "../../state/row.ts";
import type { Table } from "../../state/table.ts";
import { perTable } from "../per_table.ts";

/** The selected rows, by key. */
export const selectionOf = perTable(() => signal(new Map<string, Values>()));

function selectionKey({ config }: Table, row: Values): string {
  return keyOf(config, row) ?? stringifyJson(row);
}

export function isSelected(table: Table, row: Values): boolean {
  return selectionOf(table).value.has(selectionKey(table, row));
}

export function select(table: Table, rows: Values[], selects: boolean): void {
  const selected = new Map(selectionOf(table).peek());
  for (const row of rows) {
    if (selects) selected.set(selectionKey(table, row), row);
    else selected.delete(selectionKey(table, row));
  }
  selectionOf(table).value = selected;
}

export function selectedRows(table: Table): Values[] {
  return [...selectionOf(table).peek().values()];
}

/** Nobody expects an action to reach rows that are gone or filtered out. The result stops it. */
export function dropRowsThatLeave(table: Table): () => void {
  const asked = () => ({ filter: table.filterKey, query: JSON.stringify(table.query) });
  let last = { ...asked(), rows: table.page.peek().rows };

  function dropMissing(candidates: Values[], present: Values[]): void {
    const keys = new Set(present.map((row) => selectionKey(table, row)));
    const gone = candidates.filter((row) => !keys.has(selectionKey(table, row)));
    if (gone.some((row) => isSelected(table, row))) select(table, gone, false);
  }

  const stopOnPages = table.page.subscribe(({ rows, total, isPaged }) => {
    const before = last;
    last = { ...asked(), rows };
    const selected = selectedRows(table);
    if (!selected.length) return;
    if (before.filter !== last.filter) return dropMissing(selected, []);
    if (rows.length === total) return dropMissing(selected, rows);
    if (!isPaged) table.source.allRows().then((all) => dropMissing(selected, all), () => {});
    // Of a service that pages, only the rows that were in sight can be missed.
    else if (before.query === last.query) dropMissing(before.rows, rows);
  });
  const stopOnDeletes = table.deleted.subscribe((row) => row && dropMissing([row], []));
  return () => {
    stopOnPages();
    stopOnDeletes();
  };
}

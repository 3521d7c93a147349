// Keys that are each well formed, but make no sense together.

import { isEmpty } from "topspin/island";
import type { z } from "topspin/module";
import { testsOf } from "../../islands/table/features/conditions/conditions.ts";
import { everyCell } from "../../islands/table/state/cells.ts";
import { isDeleteButton, TAKES_ENTRIES } from "./columns.ts";
import type { WrittenColumn, WrittenTable } from "./written.ts";

type Mistake = [path: (string | number)[], message: string];

const NEEDED_BY_METHOD = { JS: "js", expand: "expand", subTable: "subTable" } as const;

export function checkColumn(column: WrittenColumn, context: z.RefinementCtx): void {
  report(columnMistakes(column), context);
}

export function checked(table: WrittenTable, context: z.RefinementCtx): WrittenTable {
  report(tableMistakes(table), context);
  return table;
}

function report(mistakes: Iterable<Mistake>, context: z.RefinementCtx): void {
  for (const [path, message] of mistakes) context.addIssue({ code: "custom", path, message });
}

function* columnMistakes(column: WrittenColumn): Generator<Mistake> {
  const { cellType, method } = column;
  for (const [name, key] of Object.entries(NEEDED_BY_METHOD)) {
    if (method === name && !column[key]) {
      yield [["method"], `Found the method "${name}" without "${key}"`];
    }
  }
  if (cellType === "reference" && !column.to) {
    yield [["cellType"], 'Found a reference without "to"'];
  }
  if (column.confirm && !isDeleteButton(column)) {
    yield [["confirm"], 'Found "confirm" on what is no delete button. Use "modalQuestion"'];
  }
}

function* tableMistakes(
  { cols, paging, search, where = {}, add, bulk }: WrittenTable,
): Generator<Mistake> {
  const cells = everyCell(cols);
  for (const [field, value] of Object.entries(where)) {
    if (isEmpty(value)) yield [["where"], `Found no value for "${field}"`];
  }
  if (paging && search === true) {
    yield [
      ["search"],
      'Cannot search rows that the service pages. Name its parameter, such as "q"',
    ];
  }
  for (const column of paging ? cols : []) {
    if (!testsOf(column).some((test) => test !== "is" && !column.filter![test])) continue;
    yield [["paging"], `Cannot filter "${column.id}" in pages. Name the service's "min" and "max"`];
  }
  if (bulk?.delete && !cells.some(isDeleteButton)) {
    yield [["bulk", "delete"], 'Found no button column with the method "DELETE"'];
  }
  const lists = [[["add", "fields"], add?.fields], [["bulk", "change"], bulk?.change]];
  for (const [path, ids = []] of lists) {
    for (const [index, id] of ids.entries()) {
      if (cells.some((cell) => cell.id === id && TAKES_ENTRIES.test(cell.cellType))) continue;
      yield [[...path!, index], `Found no column "${id}" whose value can be entered`];
    }
  }
}

import { didYouMean } from "../config/suggest.ts";
import { type Notation, readDates, type Reading, readNumbers } from "../csv/notation.ts";
import { readSheet, type Sheet, SheetError } from "../csv/sheet.ts";
import { own } from "../data/values.ts";
import type { Definition } from "./definition.ts";
import { type Field, kindOf } from "./field.ts";
import type { Fault, FileRow } from "./import_error.ts";
import { fold } from "../types/order.ts";
import { jsonFromText } from "./value.ts";

/** What spreadsheets in other languages write for true and false, and what people tick with. */
const TICKS: Record<string, boolean> = Object.fromEntries([
  ..."x y t ja oui si wahr vrai verdadero vero waar".split(" ").map((word) => [word, true]),
  ..."n f nein nee non falsch faux falso onwaar".split(" ").map((word) => [word, false]),
]);

/** The rows below the heading, with cells in the spelling of JSON. An empty cell is left out. */
export function csvRows(
  { fields }: Definition,
  text: string,
  notation: Notation,
  faults: Fault[],
): FileRow[] {
  const fieldNamed = fieldFinder(fields);
  let sheet: Sheet;
  try {
    sheet = readSheet(text, (heading) => Boolean(fieldNamed(heading)));
  } catch (error) {
    if (!(error instanceof SheetError)) throw error;
    faults.push({ row: error.row, message: error.message });
    return [];
  }
  const columns = sheet.heading.cells.map(fieldNamed);
  for (const fault of headingFaults(sheet, columns, fields)) faults.push(fault);
  if (faults.length) return [];

  const cellsOf = (index: number) => sheet.rows.map(({ cells }) => cells[index] ?? "");
  const allCellsOf = (...types: Field["type"][]) =>
    columns.flatMap((field, index) => field && types.includes(field.type) ? cellsOf(index) : []);
  const readColumn = (field: Field, cells: string[]): Reading[] => {
    if (field.type === "date") return readDates(cells, () => allCellsOf("date"), notation.dates);
    if (field.type !== "integer" && field.type !== "number") {
      return cells.map((cell) => ({ value: readCell(field, cell) }));
    }
    return readNumbers(cells, () => allCellsOf("integer", "number"), notation.decimal);
  };

  const rows = sheet.rows.map(({ number }): FileRow => ({ number, values: new Map() }));
  columns.forEach((field, index) => {
    if (!field) return;
    const cells = cellsOf(index);
    readColumn(field, cells).forEach(({ value, doubt }, at) => {
      if (doubt) faults.push({ row: rows[at].number, column: field.id, message: doubt });
      else if (cells[at]) rows[at].values.set(field.id, value);
    });
  });
  return rows;
}

/** A heading names a field by its id or its label; case, accents and punctuation count last. */
function fieldFinder(fields: Field[]): (heading: string) => Field | undefined {
  const plain = (name: string) => fold(name).replace(/[^\p{L}\p{N}]/gu, "") || name;
  const index = (name: (field: Field) => string) =>
    new Map(fields.toReversed().map((field) => [name(field), field]));
  const [byId, byLabel] = [index(({ id }) => id), index(({ label }) => label)];
  const byPlainId = index(({ id }) => plain(id));
  const byPlainLabel = index(({ label }) => plain(label));
  return (heading) =>
    byId.get(heading) ?? byLabel.get(heading) ??
      byPlainId.get(plain(heading)) ?? byPlainLabel.get(plain(heading));
}

function* headingFaults(
  { heading, rows }: Sheet,
  columns: (Field | undefined)[],
  fields: Field[],
): Generator<Fault> {
  const row = heading.number;
  for (const [index, column] of heading.cells.entries()) {
    const field = columns[index];
    if (field && columns.indexOf(field) < index) {
      yield { row, column, message: `Found a second column for "${field.id}", wanted one` };
    }
    if (!field && column && rows.some(({ cells }) => cells[index])) {
      const hint = didYouMean(column, fields.map(({ id }) => id));
      yield { row, column, message: `Found no field to store this column in${hint}` };
    }
  }
  for (const field of fields) {
    if (field.required && field.defaultVal === undefined && !columns.includes(field)) {
      yield { row, message: `Found no column for the required field "${field.id}"` };
    }
  }
  const width = heading.cells.findLastIndex(Boolean) + 1;
  for (const { number, cells } of rows) {
    const stray = cells.findIndex((cell, index) => cell && !heading.cells[index]);
    if (stray >= 0) {
      const message = `Found "${cells[stray]}" in cell ${stray + 1}, which has no heading. ` +
        "Name that column, or put quotes round a value that holds the separator";
      yield { row: number, message };
    } else if (cells.length < width) {
      // It may be a total, a note or a row cut in two.
      const message = `Found ${cells.length} cell(s), wanted ${width} as in the heading`;
      yield { row: number, message };
    }
  }
}

function readCell(field: Field, cell: string): unknown {
  const kind = kindOf(field);
  if (kind === "boolean") return own(TICKS, fold(cell)) ?? cell;
  if (kind === "json") return jsonFromText(cell);
  if (field.type !== "select") return cell;
  const optionFor = (text: string) =>
    (field.options.find(({ value }) => value === text) ??
      field.options.find(({ value, option }) => [value, option].map(fold).includes(fold(text))))
      ?.value;
  if (kind !== "list" || optionFor(cell)) return optionFor(cell) ?? cell;
  if (cell.startsWith("[")) return jsonFromText(cell);
  return cell.split(/[,;|\n]/).map((item) => optionFor(item.trim()) ?? item).filter(Boolean);
}

// A cell's text as a value of its field.

import { DateColumn, TimeColumn } from "../../csv/date_column.ts";
import type { ColumnReader, Notation } from "../../csv/notation.ts";
import { NumberColumn } from "../../csv/number_column.ts";
import { boolean } from "../../types/boolean.ts";
import { fold } from "../../types/order.ts";
import { itemsIn } from "../../types/text.ts";
import { type Field, isNumeric, kindOf } from "../field.ts";
import { jsonFromText } from "../value.ts";
import type { ImportOptions } from "./options.ts";

/** How databases and their tools write that a cell is empty. "Null" is a surname. */
const NULL_WORDS = ["NULL", "null", "\\N"];

export function isNullWord(cell: string, options: ImportOptions): boolean {
  return options.null !== "text" && NULL_WORDS.includes(cell);
}

export function readerFor(field: Field, notation: Notation): ColumnReader {
  const { type, currency } = field;
  if (isNumeric(field)) {
    return new NumberColumn(notation, { isWhole: type === "integer", currency });
  }
  if (type === "date") return new DateColumn(notation);
  if (type === "datetime") return new TimeColumn(notation);
  const read = type === "select"
    ? choiceReader(field)
    : type === "checkbox"
    ? (cell: string) => tickIn(cell) ?? cell
    : type === "json" || field.multiple
    ? jsonFromText
    : (cell: string) => cell;
  return { read: (cell) => ({ value: read(cell) }) };
}

export function tickIn(cell: string): boolean | undefined {
  try {
    return boolean.read(cell);
  } catch {
    return /^[✓✔☑✅]\ufe0f?$/.test(cell) || undefined;
  }
}

/** A choice is named by its value or its text. */
function choiceReader(field: Field): (cell: string) => unknown {
  const exact = new Set(field.options.map(({ value }) => value));
  const loose = new Map(
    field.options.toReversed()
      .flatMap(({ value, option }) => [[fold(option), value], [fold(value), value]]),
  );
  const optionFor = (text: string) => exact.has(text) ? text : loose.get(fold(text));
  return (cell) => {
    if (kindOf(field) !== "list" || optionFor(cell)) return optionFor(cell) ?? cell;
    if (cell.startsWith("[")) return jsonFromText(cell);
    return itemsIn(cell).map((item) => optionFor(item) ?? item);
  };
}

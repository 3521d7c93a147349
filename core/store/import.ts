// Seeds and imports: a file becomes checked rows, which are stored all together or not at all.

import { join } from "node:path";
import { formatProblem } from "../config/problem.ts";
import { JsonSource } from "../config/source.ts";
import type { Notation } from "../csv/notation.ts";
import { parseJson, stringifyJson } from "../data/json.ts";
import { isValues } from "../data/values.ts";
import { csvRows } from "./csv_rows.ts";
import type { Definition } from "./definition.ts";
import type { Declared } from "./discover.ts";
import { fileText } from "./file_text.ts";
import { type Fault, type FileRow, ImportError } from "./import_error.ts";
import { checkRow, flatten } from "./row.ts";
import { isEmpty } from "./value.ts";
import type { Writer } from "./writer.ts";

/** The clean rows of a file. */
export interface RowFile {
  name: string;
  rows: FileRow[];
}

export function readSeed(root: string, { seedFile, definition }: Declared): RowFile | undefined {
  if (!seedFile) return undefined;
  return readRowFile(
    definition,
    seedFile,
    Deno.readFileSync(join(root, seedFile)),
    definition.seed,
  );
}

/** Reads JSON or CSV and checks every row. Throws an `ImportError` with what is wrong. */
export function readRowFile(
  definition: Definition,
  name: string,
  bytes: Uint8Array,
  notation: Notation = {},
): RowFile {
  const text = fileText(name, bytes);
  const isJson = /\.jsonc?$/i.test(name) || (!/\.[ct]sv$/i.test(name) && /^\s*[[{]/.test(text));
  const faults: Fault[] = [];
  const rows = isJson
    ? jsonRows(definition, name, text, faults)
    : csvRows(definition, text, notation, faults);
  const explained = new Set(faults.map(({ row, column }) => `${row} ${column}`));
  for (const fileRow of rows) {
    const { row, errors } = checkRow(definition, fileRow.values, "whole");
    for (const [column, error] of errors) {
      if (explained.has(`${fileRow.number} ${column}`)) continue;
      const value = fileRow.values.get(column);
      const found = isEmpty(value) ? "nothing" : stringifyJson(value).slice(0, 60);
      faults.push({ row: fileRow.number, column, message: `Found ${found}. ${error}` });
    }
    fileRow.values = row;
  }
  for (const fault of repeatedValues(definition, rows)) faults.push(fault);
  if (faults.length) throw new ImportError(name, faults);
  return { name, rows };
}

function* repeatedValues({ fields }: Definition, rows: FileRow[]): Generator<Fault> {
  for (const { id: column } of fields.filter(({ unique }) => unique)) {
    const firstWith = new Map<unknown, number>();
    for (const { number: row, values } of rows) {
      const value = values.get(column);
      const first = firstWith.get(value);
      if (first) {
        yield {
          row,
          column,
          message: `Found ${stringifyJson(value)}, which row ${first} has already`,
        };
      } else if (!isEmpty(value)) firstWith.set(value, row);
    }
  }
}

export async function insertFile(writer: Writer, { name, rows }: RowFile): Promise<void> {
  const values = rows.map((row) => row.values);
  const faults = (await writer.duplicatesAmong(values)).map(({ index, field }) => ({
    row: rows[index].number,
    column: field.id,
    message: `Found ${stringifyJson(values[index].get(field.id))}, which a stored row has already`,
  }));
  if (faults.length) throw new ImportError(name, faults);
  if (values.length) await writer.insert(values);
}

function jsonRows(definition: Definition, name: string, text: string, faults: Fault[]): FileRow[] {
  const value = parseLoosely(name, text);
  // Exports often wrap the list: { "customers": [ … ] }.
  const members = isValues(value) ? Object.values(value) : [];
  const list = members.length === 1 ? members[0] : value;
  if (!Array.isArray(list)) {
    faults.push({ message: "Found no list, wanted one object for each row: [{ … }, { … }]" });
    return [];
  }
  return list.flatMap((item, index) => {
    if (isValues(item)) return { number: index + 1, values: flatten(definition, item) };
    faults.push({ row: index + 1, message: "Found no object, wanted values by field" });
    return [];
  });
}

/** The slower parser is for comments and trailing commas, and for saying where a mistake is. */
function parseLoosely(name: string, text: string): unknown {
  try {
    return parseJson(text);
  } catch {
    const { value, problems } = new JsonSource(name, text);
    if (value !== undefined) return value;
    throw new ImportError(name, problems.map((problem) => ({ message: formatProblem(problem) })));
  }
}

import type { Findings } from "../../csv/findings.ts";
import type { Reading } from "../../csv/notation.ts";
import type { Field } from "../field.ts";
import type { Row } from "../row.ts";

export interface FileRow {
  /** As a spreadsheet numbers it; in JSON, its place in the list, from 1. */
  number: number;
  values: Row;
  /** About its length as text. */
  size: number;
  /** The fields whose fault has been reported. */
  faulty?: Set<string>;
}

/** A file's rows, with their values by field and in the spelling of JSON, but not yet checked. */
export interface RowSource {
  /** The file's own names for its columns, and the fields that they go to. */
  columns: Map<string, Field | undefined>;
  /** Looks over the file before it is read. It pauses after each row. */
  survey(): Iterable<unknown>;
  /** With `only`, the other fields may be missing. */
  rows(findings: Findings, only?: Field[]): Iterable<FileRow>;
}

/** Gives the row a value that was read from a text, and reports what was unclear about that. */
export function takeReading(
  findings: Findings,
  row: FileRow,
  { id }: Field,
  { value, doubt, option, note }: Reading,
): void {
  if (doubt) reportFault(findings, row, id, { message: doubt, option });
  if (note) findings.note(`In "${id}": ${note}`, row.number);
  row.values.set(id, value ?? null);
}

export function reportFault(
  findings: Findings,
  row: FileRow,
  column: string,
  fault: { message: string; option?: string },
): void {
  if (row.faulty?.has(column)) return;
  (row.faulty ??= new Set()).add(column);
  findings.fault({ row: row.number, column, ...fault });
}

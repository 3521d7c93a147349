import type { Findings } from "../../csv/findings.ts";
import { type ColumnReader, Notation } from "../../csv/notation.ts";
import type { SheetRecord, SheetRow } from "../../csv/records.ts";
import { Sheet } from "../../csv/sheet.ts";
import type { Field } from "../field.ts";
import { isNullWord, readerFor } from "./cells.ts";
import { Columns } from "./columns.ts";
import type { FileText } from "./file_text.ts";
import type { ImportOptions } from "./options.ts";
import { type FileRow, type RowSource, takeReading } from "./source.ts";

/** Excel marks its UTF-8, and so does Topspin. With commas between cells, both write 1.5. */
export function notationOf(text: FileText, sheet: Sheet, options: ImportOptions): Notation {
  return new Notation(options, text.hasByteOrderMark && sheet.separator === "," ? "." : undefined);
}

export class CsvRows implements RowSource {
  readonly columns: RowSource["columns"] = new Map();
  readonly #names: Columns;
  readonly #sheet: Sheet;
  readonly #readers: Map<Field, ColumnReader>;
  #section?: { heading: SheetRow; fields: (Field | undefined)[] };

  constructor(
    private readonly fields: Field[],
    text: FileText,
    private readonly options: ImportOptions,
  ) {
    this.#names = new Columns(fields, options.skip);
    const isName = (cell: string) => this.#names.isKnown(cell);
    this.#sheet = new Sheet(() => text.pieces(), { isName, totals: options.totals });
    const notation = notationOf(text, this.#sheet, options);
    this.#readers = new Map(fields.map((field) => [field, readerFor(field, notation)]));
    this.#fieldsUnder(this.#sheet.heading);
  }

  *survey(): Generator<void> {
    for (const { number, cells, heading } of this.#sheet.rows()) {
      if (number <= heading.number) continue;
      this.#fieldsUnder(heading).forEach((field, index) => {
        if (field && cells[index]) this.#readers.get(field)!.observe?.(cells[index]);
      });
      yield;
    }
  }

  *rows(findings: Findings, only?: Field[]): Generator<FileRow> {
    let { heading } = this.#sheet;
    let isSound = this.#checkHeading(heading, findings);
    const reported = new Set<string>();
    for (const record of this.#sheet.records(findings)) {
      if (record.heading !== heading) {
        isSound = this.#checkHeading(heading = record.heading, findings);
      }
      this.#fieldsUnder(heading).forEach((field, index) => {
        const name = heading.cells[index];
        if (field || reported.has(name) || this.#isEmpty(record.cells[index])) return;
        reported.add(name);
        this.#names.reportStray(findings, name, heading.number);
      });
      if (isSound) yield this.#read(record, findings, only);
    }
  }

  /** An empty cell is an empty value. A field's default is for files that lack its column. */
  #read({ number, cells, heading }: SheetRecord, findings: Findings, only?: Field[]): FileRow {
    const row: FileRow = { number, values: new Map(), size: 0 };
    this.#fieldsUnder(heading).forEach((field, index) => {
      if (!field || (only && !only.includes(field))) return;
      const cell = cells[index];
      if (this.#isEmpty(cell)) {
        if (cell) {
          findings.note(`Read ${cell} as empty, as the option "null" is not "text"`, number);
        }
        return row.values.set(field.id, null);
      }
      takeReading(findings, row, field, this.#readers.get(field)!.read(cell));
      row.size += cell.length;
    });
    return row;
  }

  #isEmpty(cell: string | undefined): boolean {
    return !cell || isNullWord(cell, this.options);
  }

  #fieldsUnder(heading: SheetRow): (Field | undefined)[] {
    if (this.#section?.heading !== heading) {
      const fields = heading.cells.map((name) => name ? this.#names.fieldFor(name) : undefined);
      heading.cells.forEach((name, index) => name && this.columns.set(name, fields[index]));
      this.#section = { heading, fields };
    }
    return this.#section.fields;
  }

  #checkHeading(heading: SheetRow, findings: Findings): boolean {
    const [row, before] = [heading.number, findings.faultCount];
    const present = this.#fieldsUnder(heading);
    present.forEach((field, index) => {
      if (!field || present.indexOf(field) === index) return;
      const message = `Found a second column for "${field.id}", wanted one`;
      findings.fault({ row, column: heading.cells[index], message });
    });
    for (const field of this.fields) {
      const isNeeded = field.required && !field.readOnly && field.defaultVal === undefined;
      if (!isNeeded || present.includes(field)) continue;
      findings.fault({ row, message: `Found no column for the required field "${field.id}"` });
    }
    return findings.faultCount === before;
  }
}

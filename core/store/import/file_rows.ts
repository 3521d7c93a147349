import { Findings } from "../../csv/findings.ts";
import { isEmpty } from "../../data/values.ts";
import type { Definition } from "../definition.ts";
import type { Field } from "../field.ts";
import { readItem } from "../value.ts";
import { CsvRows } from "./csv_rows.ts";
import { inFile } from "./error.ts";
import { FileText } from "./file_text.ts";
import { isJson } from "./json_list.ts";
import { JsonRows } from "./json_rows.ts";
import type { ImportOptions } from "./options.ts";
import { Pace } from "./pace.ts";
import type { RowFile } from "./row_file.ts";
import type { FileRow, RowSource } from "./source.ts";

export interface ReadOptions extends ImportOptions {
  pace?: Pace;
  /** Hears how much of the file a reading has passed, from 0 to 1. */
  onProgress?(share: number): void;
}

/** A slice is handled at one go, so it is kept small. */
const SLICE = { rows: 100, size: 1024 * 1024 };

/** The rows of a CSV or JSON file, for one collection. They can be read any number of times. */
export class FileRows {
  /** Rows without a key get the numbers after this one. Without it, they are left to the store. */
  lastNumber?: bigint;
  readonly #pace: Pace;

  private constructor(
    readonly definition: Definition,
    readonly text: FileText,
    readonly source: RowSource,
    private readonly options: ReadOptions,
  ) {
    this.#pace = options.pace ?? new Pace(200);
  }

  static async open(
    definition: Definition,
    file: RowFile,
    options: ReadOptions = {},
  ): Promise<FileRows> {
    try {
      const text = new FileText(file, options.encoding);
      const source = isJson(text)
        ? new JsonRows(definition, text, options)
        : new CsvRows(definition.fields, text, options);
      const rows = new FileRows(definition, text, source, options);
      for (const _ of source.survey()) if (rows.#pace.isDue) await rows.#rest();
      return rows;
    } catch (error) {
      throw inFile(file.name, error);
    }
  }

  /** Its rows, unchecked. With `only`, the other fields may be missing. */
  async *slices(findings = new Findings(), only?: Field[]): AsyncGenerator<FileRow[]> {
    const { id } = this.definition.key;
    let [slice, size, number] = [[] as FileRow[], 0, this.lastNumber];
    if (this.text.note) findings.note(this.text.note);
    try {
      for (const row of this.source.rows(findings, only)) {
        if (number !== undefined && isEmpty(row.values.get(id))) row.values.set(id, ++number);
        if (slice.push(row) < SLICE.rows && (size += row.size) < SLICE.size) continue;
        yield slice;
        [slice, size] = [[], 0];
        if (this.#pace.isDue) await this.#rest();
      }
    } catch (error) {
      throw inFile(this.text.file.name, error);
    }
    if (slice.length) yield slice;
  }

  /** In a collection that numbers its rows: how many bring no key, and the highest one brought. */
  async countKeys(): Promise<{ missing: number; highest: number }> {
    const { key } = this.definition;
    let [missing, highest] = [0, 0];
    for await (const slice of this.slices(undefined, [key])) {
      for (const { values } of slice) {
        const value = readItem(key, values.get(key.id));
        if (value === null) missing++;
        // A huge key is a `bigint`. It does not move the counter, which it would use up.
        else if (typeof value === "number") highest = Math.max(highest, value);
      }
    }
    return { missing, highest };
  }

  #rest(): Promise<void> {
    this.options.onProgress?.(this.text.progress);
    return this.#pace.rest();
  }
}

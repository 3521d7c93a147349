import type { Findings } from "../../csv/findings.ts";
import { Notation } from "../../csv/notation.ts";
import { TimeColumn } from "../../csv/date_column.ts";
import { isEmpty, isValues } from "../../data/values.ts";
import type { Definition } from "../definition.ts";
import { ADDED_NAMES, flatten } from "../row.ts";
import { Columns } from "./columns.ts";
import type { FileText } from "./file_text.ts";
import { jsonItems } from "./json_list.ts";
import type { ImportOptions } from "./options.ts";
import { type FileRow, reportFault, type RowSource, takeReading } from "./source.ts";

/** What a list of the REST API adds to its records. */
const MAX_COLUMNS = 1000;

export class JsonRows implements RowSource {
  readonly columns: RowSource["columns"] = new Map();
  readonly #names: Columns;
  readonly #times: TimeColumn;

  constructor(
    private readonly definition: Definition,
    private readonly text: FileText,
    options: ImportOptions,
  ) {
    this.#names = new Columns(definition.fields, options.skip);
    this.#times = new TimeColumn(new Notation(options));
  }

  survey(): Iterable<unknown> {
    return [];
  }

  *rows(findings: Findings): Generator<FileRow> {
    const reported = new Set(ADDED_NAMES);
    let number = 0;
    for (const { value: item, size } of jsonItems(this.text)) {
      const row: FileRow = { number: ++number, values: new Map(), size };
      if (!isValues(item)) {
        findings.fault({ row: number, message: "Found no object, wanted values by field" });
        continue;
      }
      for (const [name, value] of flatten(this.definition, item)) {
        if (!this.columns.has(name) && this.columns.size < MAX_COLUMNS) {
          this.columns.set(name, this.#names.fieldFor(name));
        }
        const field = this.columns.get(name);
        if (field && row.values.has(field.id)) {
          const message = `Found a second value for "${field.id}", wanted one`;
          reportFault(findings, row, name, { message });
        } else if (field?.type === "datetime" && value && typeof value === "string") {
          takeReading(findings, row, field, this.#times.read(value));
        } else if (field) row.values.set(field.id, value);
        else if (!isEmpty(value) && !reported.has(name) && reported.size < MAX_COLUMNS) {
          reported.add(name);
          this.#names.reportStray(findings, name, number);
        }
      }
      yield row;
    }
  }
}

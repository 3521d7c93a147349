import { Buffer } from "node:buffer";
import type { Findings } from "../../csv/findings.ts";
import { asText, stringifyJson } from "../../data/json.ts";
import { isEmpty } from "../../data/values.ts";
import { type Field, kindOf } from "../field.ts";
import { checkRow } from "../row.ts";
import { Upload } from "../upload.ts";
import { uniqueSetsOf } from "../write/unique.ts";
import type { Directory } from "./directory.ts";
import type { FileRows } from "./file_rows.ts";
import { Fingerprints } from "./fingerprints.ts";
import { ReferenceReader } from "./references.ts";
import { type FileRow, reportFault } from "./source.ts";

const DATA_URL = /^data:([^;,]*)(?:;name=([^;,]*))?(?:;[^;,]*)*?;base64,/;

/** A file's sound rows with clean values, a slice at a time. The others' faults go to `findings`. */
export async function* checkedRows(
  rows: FileRows,
  findings: Findings,
  directoryFor: (reference: Field) => Directory,
): AsyncGenerator<FileRow[]> {
  const { fields } = rows.definition;
  const references = fields.filter(({ to }) => to)
    .map((field) => new ReferenceReader(field, directoryFor(field)));
  const files = fields.filter((field) => kindOf(field) === "file");
  const sets = uniqueSetsOf(rows.definition).map((set) => ({ set, firstRows: new Fingerprints() }));
  for await (const slice of rows.slices(findings)) {
    for (const reader of references) await reader.resolve(slice, findings);
    for (const row of slice) {
      for (const field of files) readFile(row, field, findings);
      const { row: clean, errors } = checkRow(rows.definition, row.values, "whole");
      for (const [column, error] of errors) {
        const message = `Found ${shown([row.values.get(column)])}. ${error}`;
        reportFault(findings, row, column, { message });
      }
      row.values = clean;
      for (const { set, firstRows } of sets) {
        const values = set.map(({ id }) => clean.get(id));
        const first = !values.some(isEmpty) &&
          firstRows.add(values.map(asText).join("\0"), row.number);
        if (first) reportRepeat(findings, row, set, `row ${first}`);
      }
    }
    yield slice.filter(({ faulty }) => !faulty);
  }
}

/** `holder` has the same values in these fields as the row. */
export function reportRepeat(findings: Findings, row: FileRow, set: Field[], holder: string): void {
  const message = `Found ${
    shown(set.map(({ id }) => row.values.get(id)))
  }, which ${holder} has already`;
  reportFault(findings, row, set.map(({ id }) => id).join(" + "), { message });
}

function shown(values: unknown[]): string {
  return values.map((value) =>
    isEmpty(value)
      ? "nothing"
      : stringifyJson(value instanceof Upload ? value.name : value).slice(0, 60)
  ).join(" + ");
}

/** A file comes within its cell, so an import never reads another file or an address. */
function readFile(row: FileRow, { id }: Field, findings: Findings): void {
  const value = row.values.get(id);
  if (isEmpty(value)) return;
  const [start, type, name = id] = DATA_URL.exec(asText(value).slice(0, 2000)) ?? [];
  const content = asText(value).slice(start?.length);
  if (start && /^[\w+/=\s-]*$/.test(content)) {
    const decoded = new URLSearchParams(`name=${name}`).get("name")!;
    row.values.set(id, new Upload(decoded, type, Buffer.from(content, "base64")));
    return;
  }
  const message = `Found ${shown([value])}, wanted a file as a data: URL. Or skip this column`;
  reportFault(findings, row, id, { message, option: "skip" });
}

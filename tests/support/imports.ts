import { Findings } from "../../core/csv/findings.ts";
import { checkedRows } from "../../core/store/import/checked_rows.ts";
import { ImportError } from "../../core/store/import/error.ts";
import { FileRows } from "../../core/store/import/file_rows.ts";
import { fileInMemory } from "../../core/store/import/row_file.ts";

/** The checked rows of a file without references, and what was said about it. */
export async function readFile(definition, content, { name = "f.csv", ...options } = {}) {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  const file = await FileRows.open(definition, fileInMemory(name, bytes), options);
  const findings = new Findings();
  const slices = await Array.fromAsync(checkedRows(file, findings));
  if (findings.faultCount) throw new ImportError(name, findings.faults);
  return {
    rows: slices.flat().map(({ values }) => values),
    remarks: [...findings.skippedLines, ...findings.notes],
  };
}

/** The body of a `POST R/_import`. */
export function upload(content, { name = "f.csv", ...options } = {}) {
  const form = new FormData();
  form.set("file", new File([content], name));
  for (const [option, value] of Object.entries(options)) form.set(option, value);
  return form;
}

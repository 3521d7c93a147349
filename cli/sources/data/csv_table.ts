import { parse } from "node:path";
import { Findings } from "../../../core/csv/findings.ts";
import type { SheetRow } from "../../../core/csv/records.ts";
import { Sheet } from "../../../core/csv/sheet.ts";
import { isNullWord } from "../../../core/store/import/cells.ts";
import { plainName } from "../../../core/store/import/columns.ts";
import { notationOf } from "../../../core/store/import/csv_rows.ts";
import { ImportError } from "../../../core/store/import/error.ts";
import type { FileText } from "../../../core/store/import/file_text.ts";
import type { ImportOptions } from "../../../core/store/import/options.ts";
import type { Remarks } from "../source.ts";
import type { SourceTable } from "./table.ts";

export function csvTable(text: FileText, options: ImportOptions, remarks: Remarks): SourceTable {
  const { name } = text.file;
  const sheet = new Sheet(() => text.pieces(), { totals: options.totals });
  const isNull = (cell: string) => isNullWord(cell, options);
  const findings = new Findings();
  const columns = new Map<string, string>();
  const places = new Map<SheetRow, string[]>();
  const idsUnder = (heading: SheetRow) => {
    if (!places.has(heading)) places.set(heading, columnIds(heading, columns));
    return places.get(heading)!;
  };
  idsUnder(sheet.heading);
  for (const { number, cells, heading } of sheet.records(findings)) {
    idsUnder(heading);
    const word = cells.find(isNull);
    if (word) findings.note(`Read ${word} as empty (--null text keeps it)`, number);
  }
  if (findings.faultCount) throw new ImportError(name, findings.faults, findings.faultCount);
  const said = (line: string) => `${name}: ${line}`;
  remarks.guessed.push(...findings.notes.map(said));
  remarks.leftOut.push(...findings.skippedLines.map(said));
  const ids = [...columns.keys()];
  return {
    name: parse(name).name,
    columns: [...columns.values()].map((name) => ({ name })),
    notation: notationOf(text, sheet, options),
    *rows() {
      const orders = new Map([...places.keys()].map((heading) => [
        heading.number,
        ids.map((id) => idsUnder(heading).indexOf(id)),
      ]));
      for (const { cells, heading } of sheet.records(new Findings())) {
        yield orders.get(heading.number)!.map((at) =>
          cells[at] && !isNull(cells[at]) ? cells[at] : null
        );
      }
    },
  };
}

/** What tells a column from the others, under any of a file's headings. New ones join `known`. */
function columnIds({ cells }: SheetRow, known: Map<string, string>): string[] {
  const names = cells.map(plainName);
  return names.map((name, index) => {
    const id = `${name} ${names.slice(0, index).filter((other) => other === name).length}`;
    if (name && !known.has(id)) known.set(id, cells[index]);
    return id;
  });
}

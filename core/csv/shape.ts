import type { Findings } from "./findings.ts";
import { widthOf } from "./heading.ts";
import type { SheetRecord, SheetRow } from "./records.ts";

/** Some programs leave out a row's last cells if they are empty. That must not hide a broken row. */
export class ShapeCheck {
  #writesEmptyEnds = false;
  #short?: SheetRow;

  constructor(private readonly findings: Findings) {}

  fits({ number: row, cells, heading }: SheetRecord): boolean {
    const width = widthOf(heading.cells);
    const stray = cells.findIndex((cell, index) => cell && !heading.cells[index]);
    if (stray >= 0) {
      const message = `Found "${cells[stray].slice(0, 60)}" in cell ${stray + 1}, which has no ` +
        "heading. Name that column, or put quotes round a value that holds the separator";
      this.findings.fault({ row, message });
      return false;
    }
    this.#writesEmptyEnds ||= cells[width - 1] === "";
    if (cells.length >= width) return true;
    const first = this.#short;
    this.#short = { number: row, cells };
    const isSecondHalf = first?.number === row - 1 &&
      first.cells.length + cells.length === width + 1;
    if (isSecondHalf && this.#writesEmptyEnds) {
      const message = `Found one row's cells in rows ${row - 1} and ${row}. ` +
        "Put quotes round a value that holds a line break";
      this.findings.fault({ row: row - 1, message });
      return false;
    }
    this.findings.note("Took the missing cells at the end of a row as empty", row);
    return true;
  }
}

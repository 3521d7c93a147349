// The table in a CSV file as spreadsheets save it: with titles, blank rows, further headings and
// totals round the records. Every row that is no record is either reported as skipped, or a fault.

import type { Findings } from "./findings.ts";
import { filledIn, findHeading, isHeading, type IsName, widthOf } from "./heading.ts";
import { readRecords, type SheetRecord, type SheetRow } from "./records.ts";
import { ShapeCheck } from "./shape.ts";
import { isNote, Totals } from "./totals.ts";

export interface SheetOptions {
  /** Whether a cell is the name of a column. Without it, the heading is told by its shape. */
  isName?: IsName;
  /** What to do with rows that look like a total or a note. */
  totals?: "skip" | "keep";
}

/** The heading is looked for in this many pieces of the text. */
const START_PIECES = 16;

export class Sheet {
  readonly separator: string;
  readonly heading: SheetRow;
  readonly #isName: IsName;

  /** `text` gives the file in pieces, anew for each reading. */
  constructor(
    private readonly text: () => Iterable<string>,
    private readonly options: SheetOptions,
  ) {
    const start: string[] = [];
    for (const piece of text()) if (start.push(piece) === START_PIECES) break;
    const { separator, row, isFirstColumnUsed } = findHeading(start, options.isName);
    const names = new Set(row.cells.filter(Boolean));
    // Data frames are saved with their row numbers under no name.
    if (!options.isName && isFirstColumnUsed) row.cells[0] ||= "Row";
    this.separator = separator;
    this.heading = row;
    this.#isName = options.isName ?? ((cell) => names.has(cell));
  }

  /** Everything below the heading, unjudged, for a quick look at the cells. */
  *rows(): Generator<SheetRecord> {
    let { heading } = this;
    for (const row of readRecords(this.text(), this.separator)) {
      if (row.number > heading.number && isHeading(row, this.#isName)) heading = row;
      yield { number: row.number, cells: row.cells, heading };
    }
  }

  *records(findings: Findings): Generator<SheetRecord> {
    const totals = new Totals();
    const shape = new ShapeCheck(findings);
    const rows = this.#filledRows(findings);
    let before = this.heading.number;
    let isInFooter = false;
    for (let next = rows.next(); !next.done;) {
      const row = next.value;
      next = rows.next();
      const { number, cells, heading } = row;
      const isLast = Boolean(next.done);
      const isAtEnd = next.done || filledIn(next.value.cells) === 1;
      const isSetApart: boolean = isInFooter || (isLast && number > before + 1);
      const isJudged = this.options.totals !== "keep" && widthOf(heading.cells) > 1;
      isInFooter = isJudged && isAtEnd && isNote(cells, isSetApart);
      before = number;
      const kind = isInFooter ? "note" : isJudged && totals.judge(cells, isLast);
      if (!kind) {
        totals.add(cells);
        if (shape.fits(row)) yield row;
      } else if (kind === "total" || this.options.totals === "skip") {
        findings.skip(number, kind === "note" ? "A note" : "A total", cells);
      } else findings.fault({ row: number, message: doubtAbout(row, kind), option: "totals" });
    }
    findings.skipped.sort((a, b) => a.row - b.row);
  }

  *#filledRows(findings: Findings): Generator<SheetRecord> {
    const above: SheetRow[] = [];
    for (const row of this.rows()) {
      const { number, cells, heading } = row;
      if (number < this.heading.number) above.push(row);
      else if (number === this.heading.number) judgeAbove(above, heading, findings);
      else if (number === heading.number) findings.skip(number, "Another heading", cells);
      else if (/^```\w*$/.test(cells[0])) findings.skip(number, "A note", cells);
      else if (cells.some(Boolean)) yield row;
      else findings.skip(number, "Blank");
    }
  }
}

/** Titles are skipped. Records, as after sorting a sheet with its heading, must not be. */
function judgeAbove(rows: SheetRow[], heading: SheetRow, findings: Findings): void {
  const width = filledIn(heading.cells);
  const adjoining = rows.slice(rows.findLastIndex(({ cells }) => !cells.some(Boolean)) + 1);
  const record = rows.find((row) => {
    const filled = filledIn(row.cells);
    if (/^(#|sep=)|:$/i.test(row.cells[0]) || row.cells.length > heading.cells.length) return false;
    if (!adjoining.includes(row)) return width > 2 && filled >= width;
    return filled > 1 ? filled > width / 2 : adjoining.length > (width > 1 ? 4 : 1);
  });
  for (const { number, cells } of record ? [] : rows) {
    findings.skip(number, "Above the heading", cells);
  }
  if (!record) return;
  findings.fault({
    row: record.number,
    message: `Found "${record.cells.join(", ").slice(0, 60)}" above the heading in row ` +
      `${heading.number}. Move the heading to the top, or delete what is no record`,
  });
}

function doubtAbout({ cells, heading }: SheetRecord, kind: "note" | "maybe"): string {
  const width = widthOf(heading.cells);
  const text = `"${cells.filter(Boolean).join(", ").slice(0, 60)}"`;
  const found = cells.length < width
    ? `${cells.length} cell(s), wanted ${width} as in the heading. ${text}`
    : `${text}, which`;
  return `Found ${found} may be a ${kind === "note" ? "note" : "total"}. ` +
    'Set the option "totals" to "skip" or "keep"';
}

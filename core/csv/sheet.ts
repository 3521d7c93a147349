// Finds the table in a CSV file as spreadsheets save it: any common separator, and titles or blank
// rows round the data.

import { CsvError, parse } from "csv-parse/sync";

export interface SheetRow {
  /** As a spreadsheet numbers it: a line break within a cell starts no new row. */
  number: number;
  cells: string[];
}

export interface Sheet {
  heading: SheetRow;
  /** What follows the heading, without blank rows and repeats of the heading. */
  rows: SheetRow[];
}

export class SheetError extends Error {
  override name = "SheetError";

  constructor(message: string, readonly row?: number) {
    super(message);
  }
}

const SEPARATORS = [",", ";", "\t", "|"];
const HEADING_WITHIN_ROWS = 50;

/** The heading is the first row, under any separator, with the most cells that `isHeading`. */
export function readSheet(file: string, isHeading: (cell: string) => boolean): Sheet {
  const [hint = "", declared] = /^"?sep=(.)"?[,;\t]*(?:\r\n?|\n)/i.exec(file) ?? [];
  // deno-lint-ignore no-control-regex -- DOS ends a file with Ctrl-Z.
  const text = file.slice(hint.length).replace(/\x1a$/, "");
  let best = { known: 0, width: 0, separator: "", number: 0 };
  for (const separator of declared ? [declared] : SEPARATORS) {
    for (const { number, cells } of firstRows(text, separator)) {
      const known = new Set(cells.filter(isHeading)).size;
      const isWider = known === best.known && number === best.number && cells.length > best.width;
      if (known > best.known || isWider) best = { known, width: cells.length, separator, number };
    }
  }
  if (!best.known) throw new SheetError("Found no heading, wanted a row that names the fields");

  const rows: SheetRow[] = [];
  parseInto(rows, text, best.separator);
  const heading = rows[best.number - 1];
  // In a single column, a value may well be the same as its heading.
  const repeatsHeading = ({ cells }: SheetRow) =>
    best.known > 1 && heading.cells.every((cell, index) => cell === cells[index]);
  return {
    heading,
    rows: rows.slice(best.number).filter((row) => row.cells.some(Boolean) && !repeatsHeading(row)),
  };
}

function firstRows(text: string, separator: string): SheetRow[] {
  const rows: SheetRow[] = [];
  try {
    parseInto(rows, text, separator, HEADING_WITHIN_ROWS);
  } catch (error) {
    // Under the wrong separator, quotes may not pair up. The rows before that still count.
    if (!(error instanceof SheetError)) throw error;
  }
  return rows;
}

function parseInto(rows: SheetRow[], text: string, delimiter: string, to?: number): void {
  try {
    parse(text, {
      delimiter,
      to,
      record_delimiter: ["\r\n", "\n", "\r"],
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      on_record: (cells) => void rows.push({ number: rows.length + 1, cells: cells.map(clean) }),
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const message = 'Found a quote that is not closed. Within quotes, write " as ""';
    throw new SheetError(message, rows.length + 1);
  }
}

/** Takes off spaces, and the two wrappings that make a spreadsheet treat a cell as text. */
function clean(cell: string): string {
  return cell.trim().replace(/^="([^"]*)"$|^'(?=[=+@-])/, "$1");
}

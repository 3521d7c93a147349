// Finds the table in a CSV file as spreadsheets save it: any common separator, and titles or blank
// rows round the data.

import { CsvError, type Options, parse } from "csv-parse/sync";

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

interface Parsed {
  rows: SheetRow[];
  faultyRow?: number;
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
    for (const { number, cells } of parseRows(text, separator, { to: HEADING_WITHIN_ROWS }).rows) {
      const known = new Set(cells.filter(isHeading)).size;
      const isWider = known === best.known && number === best.number && cells.length > best.width;
      if (known > best.known || isWider) best = { known, width: cells.length, separator, number };
    }
  }
  if (!best.known) throw new SheetError("Found no heading, wanted a row that names the fields");

  const { rows, faultyRow } = parseRows(text, best.separator);
  if (faultyRow) {
    throw new SheetError(
      'Found a quote that is not closed. Within quotes, write " as ""',
      faultyRow,
    );
  }
  const heading = rows[best.number - 1];
  // In a single column, a value may well be the same as its heading.
  const repeatsHeading = ({ cells }: SheetRow) =>
    best.known > 1 && heading.cells.every((cell, index) => cell === cells[index]);
  return {
    heading,
    rows: rows.slice(best.number).filter((row) => row.cells.some(Boolean) && !repeatsHeading(row)),
  };
}

/** The rows up to the first fault, if there is one. Under the wrong separator there often is. */
function parseRows(text: string, delimiter: string, options: Options = {}): Parsed {
  const rows: SheetRow[] = [];
  try {
    parse(text, {
      delimiter,
      record_delimiter: ["\r\n", "\n", "\r"],
      relax_column_count: true,
      trim: true,
      on_record: (cells) => void rows.push({ number: rows.length + 1, cells: cells.map(clean) }),
      ...options,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return error.code === "INVALID_OPENING_QUOTE"
      ? parseWithBareQuotes(text, delimiter, options)
      : { rows, faultyRow: rows.length + 1 };
  }
  return { rows };
}

/** For a cell such as `5" nail`. This leniency also lets an open quote swallow the next rows. */
function parseWithBareQuotes(text: string, delimiter: string, options: Options): Parsed {
  const { rows, faultyRow } = parseRows(text, delimiter, { ...options, relax_quotes: true });
  const swallower = rows.find(({ cells }) => cells.some((cell) => /^".*[\r\n]/.test(cell)));
  return { rows, faultyRow: swallower?.number ?? faultyRow };
}

/** Takes off spaces, and the two wrappings that make a spreadsheet treat a cell as text. */
function clean(cell: string): string {
  const text = cell.trimStart();
  if (/^'[\s']*[=+\-@＝＋－＠\t\r]/.test(text)) return text.slice(1).trim();
  return text.trimEnd().replace(/^="([^"]*)"$/, "$1");
}

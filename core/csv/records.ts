// Splits CSV text into rows of cells, piece by piece. It takes `5" nail` as it is written, without
// letting a quote that was never closed swallow the next rows.

import { Buffer } from "node:buffer";
import { CsvError, type Options, parse } from "csv-parse/sync";

export interface SheetRow {
  /** As a spreadsheet numbers it: a line break within a cell starts no new row. */
  number: number;
  cells: string[];
}

export interface SheetRecord extends SheetRow {
  /** The nearest heading above it. */
  heading: SheetRow;
}

export class SheetError extends Error {
  override name = "SheetError";

  constructor(message: string, readonly row?: number) {
    super(message);
  }
}

/** Room for a file in a cell. Beyond it, an open quote is about to take in the whole text. */
const LONGEST_ROW = 32 * 1024 * 1024;
const OPEN_QUOTE = 'Found a quote that is not closed. Within quotes, write " as ""';

export function* readRecords(pieces: Iterable<string>, separator: string): Generator<SheetRow> {
  let [text, number, wanted] = ["", 1, 0];
  function* completeRows(isLast: boolean) {
    const bytes = Buffer.from(text);
    const { records, fault } = parseRecords(bytes, separator, { relax_quotes: true });
    let start = 0;
    for (const { cells, end } of records) {
      // A row that touches the end of a piece may go on in the next.
      if (!isLast && end === bytes.length) break;
      const maySwallow = cells.some((cell) => /^".*[\r\n]/.test(cell));
      if (maySwallow && parseRecords(bytes.subarray(start, end), separator).fault) {
        throw new SheetError(OPEN_QUOTE, number);
      }
      yield { number: number++, cells: cells.map(clean) };
      start = end;
    }
    text = bytes.subarray(start).toString();
    if (text.length > (isLast ? 0 : LONGEST_ROW) && fault) throw new SheetError(OPEN_QUOTE, number);
    // Trying a long row again after each piece would take quadratic time.
    wanted = 2 * text.length;
  }
  for (const piece of pieces) {
    text += piece;
    if (text.length > wanted) yield* completeRows(false);
  }
  // deno-lint-ignore no-control-regex -- DOS ends a file with Ctrl-Z.
  text = text.replace(/\x1a$/, "");
  yield* completeRows(true);
}

/** The records up to the first fault, each with the byte at which it ends. */
function parseRecords(bytes: Buffer, delimiter: string, options: Options = {}) {
  const records: { cells: string[]; end: number }[] = [];
  try {
    parse(bytes, {
      delimiter,
      record_delimiter: ["\r\n", "\n", "\r"],
      relax_column_count: true,
      trim: true,
      on_record: (cells, { bytes: end }) => void records.push({ cells, end }),
      ...options,
    });
    return { records };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return { records, fault: error };
  }
}

/** Takes off spaces, and the two wrappings that make a spreadsheet treat a cell as text. */
function clean(cell: string): string {
  const text = cell.trim();
  if (text[0] === "=") return text.replace(/^="([^"]*)"$/, "$1");
  const isGuarded = text[0] === "'" && /^'[\s']*[=+\-@＝＋－＠\t\r]/.test(cell.trimStart());
  return isGuarded ? text.slice(1).trim() : text;
}

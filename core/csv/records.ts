// Splits CSV text into rows of cells, piece by piece. Unlike a strict parser it takes `5" nail` as
// it is written, without letting a quote that was never closed swallow the next rows.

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
  const readRow = rowReader(separator);
  let [text, number, wanted] = ["", 1, 0];
  function* completeRows(isLast: boolean) {
    let at = 0;
    while (at < text.length) {
      const row = readRow(text, at, number);
      // A row that touches the end of a piece may go on in the next.
      if (!row || (!isLast && row.end >= text.length)) break;
      yield { number: number++, cells: row.cells };
      at = row.end;
    }
    text = text.slice(at);
    if (text.length > (isLast ? 0 : LONGEST_ROW)) throw new SheetError(OPEN_QUOTE, number);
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

/** The reader gives nothing while a quote is open. */
function rowReader(separator: string) {
  const ends = `\\u${separator.charCodeAt(0).toString(16).padStart(4, "0")}\\r\\n`;
  const plain = new RegExp(`[^${ends}]*`, "y");
  const plainUpTo = (text: string, at: number) => {
    plain.lastIndex = at;
    plain.test(text);
    return text.slice(at, plain.lastIndex);
  };
  return (text: string, at: number, number: number) => {
    const cells: string[] = [];
    while (true) {
      let cell = plainUpTo(text, at);
      let end = at + cell.length;
      if (cell.trimStart().startsWith('"')) {
        const opening = text.indexOf('"', at);
        const closing = closingQuote(text, opening);
        if (closing < 0) return undefined;
        const rest = plainUpTo(text, closing + 1);
        if (!rest.trim()) {
          cell = text.slice(opening + 1, closing).replaceAll('""', '"');
          end = closing + 1 + rest.length;
        } else if (closing > end) throw new SheetError(OPEN_QUOTE, number);
      }
      cells.push(clean(cell));
      at = end + 1;
      if (text[end] === separator) continue;
      return { cells, end: text.startsWith("\r\n", end) ? at + 1 : at };
    }
  };
}

function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/** Takes off spaces, and the two wrappings that make a spreadsheet treat a cell as text. */
function clean(cell: string): string {
  const text = cell.trim();
  if (text[0] === "=") return text.replace(/^="([^"]*)"$/, "$1");
  const isGuarded = text[0] === "'" && /^'[\s']*[=+\-@＝＋－＠\t\r]/.test(cell.trimStart());
  return isGuarded ? text.slice(1).trim() : text;
}

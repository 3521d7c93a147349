// Finds a file's separator and the row that names its columns.

import { readRecords, SheetError, type SheetRow } from "./records.ts";

export type IsName = (cell: string) => boolean;

export interface Heading {
  separator: string;
  row: SheetRow;
  isFirstColumnUsed?: boolean;
}

const SEPARATORS = [",", ";", "\t", "|"];
const HEADING_WITHIN_ROWS = 50;

/** With `isName`, the heading is the row that knows the most names; without, it is told by shape. */
export function findHeading(start: string[], isName?: IsName): Heading {
  const declared = separatorNamedIn(start[0] ?? "");
  const trials = (declared ? [declared] : SEPARATORS)
    .map((separator) => ({ separator, rows: firstRows(start, separator) }));
  const heading = isName ? byNames(trials, isName) : byShape(trials);
  if (!heading) throw new SheetError("Found no heading, wanted a row that names the fields");
  return heading;
}

/** Excel's `sep=;` */
function separatorNamedIn(text: string): string | undefined {
  return /^"?sep=(.)"?[,;\t]*(?:[\r\n]|$)/i.exec(text)?.[1];
}

/** Whether a row is a heading too, as where two lists were joined. */
export function isHeading({ cells }: SheetRow, isName: IsName): boolean {
  if (!isName(cells[0] || cells[1] || "")) return false;
  const known = new Set(cells.filter(isName)).size;
  return known > 1 && known > filledIn(cells) / 2;
}

export function filledIn(cells: string[]): number {
  return cells.filter(Boolean).length;
}

/** The number of cells up to the last one that is filled. */
export function widthOf(cells: string[]): number {
  return cells.findLastIndex(Boolean) + 1;
}

type Trial = { separator: string; rows: SheetRow[] };

function byNames(trials: Trial[], isName: IsName): Heading | undefined {
  const [best] = trials.flatMap((trial) =>
    trial.rows.map((row) => ({ ...trial, row, known: new Set(row.cells.filter(isName)).size }))
  ).sort((a, b) =>
    b.known - a.known || a.row.number - b.row.number || b.row.cells.length - a.row.cells.length
  );
  if (!best?.known) return undefined;
  const first = best.rows.find((row) => row === best.row || isHeading(row, isName))!;
  return { separator: best.separator, row: first };
}

function byShape(trials: Trial[]): Heading | undefined {
  const found = trials.flatMap(({ separator, rows: all }) => {
    const rows = all.filter(({ cells }) =>
      cells.some(Boolean) && !/^(sep=|# )/i.test(cells[0]) && !/^#\S*:/.test(cells[0])
    );
    const width = commonest(rows.map(({ cells }) => widthOf(cells)));
    const row = rows.find(({ cells }) => widthOf(cells) >= width && filledIn(cells) > width / 2) ??
      rows[0];
    if (!row) return [];
    const below = rows.slice(rows.indexOf(row));
    const fitting = below.filter(({ cells }) =>
      cells.length > 1 && cells.length <= row.cells.length
    );
    const isFirstColumnUsed = below.some(({ cells }) => cells[0]);
    return { separator, row, isFirstColumnUsed, fit: row.cells.length > 1 ? fitting.length : 0 };
  });
  const [best] = found.sort((a, b) => b.fit - a.fit || b.row.cells.length - a.row.cells.length);
  return best && !looksLikeValues(best.row.cells) ? best : undefined;
}

function commonest(widths: number[]): number {
  const times = (width: number) => widths.filter((other) => other === width).length;
  return widths.toSorted((a, b) => times(b) - times(a) || b - a)[0];
}

/** Years make good names of columns. Other numbers, dates and addresses do not. */
function looksLikeValues(cells: string[]): boolean {
  return cells.some((cell) => /^(?!(19|20)\d\d$)[-+]?\d[\d.,:/ -]*$|^\S+@\S+\.\w+$/.test(cell));
}

/** The rows up to the first fault, if there is one. Under the wrong separator there often is. */
function firstRows(pieces: string[], separator: string): SheetRow[] {
  const rows: SheetRow[] = [];
  try {
    for (const row of readRecords(pieces, separator)) {
      if (rows.push(row) === HEADING_WITHIN_ROWS) break;
    }
  } catch (error) {
    if (!(error instanceof SheetError)) throw error;
  }
  return rows;
}

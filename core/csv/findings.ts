/** A reason not to store a file. */
export interface Fault {
  row?: number;
  column?: string;
  message: string;
  /** The option of the import that would settle it. */
  option?: string;
}

/** Rows of a file that hold no record. */
export interface Skipped {
  row: number;
  /** The end of a run of rows. */
  last?: number;
  reason: string;
  text: string;
}

const MAX_KEPT = 100;

/** What was noticed in a file. It counts everything and keeps the first, so it stays small. */
export class Findings {
  readonly faults: Fault[] = [];
  readonly skipped: Skipped[] = [];
  faultCount = 0;
  readonly #notes = new Map<string, { row?: number; count: number }>();

  fault(fault: Fault): void {
    if (this.faultCount++ < MAX_KEPT) this.faults.push(fault);
  }

  skip(row: number, reason: string, cells: string[] = []): void {
    const run = this.skipped.at(-1);
    const text = cells.filter(Boolean).join(", ").slice(0, 60);
    if (run?.reason === reason && (run.last ?? run.row) === row - 1) {
      run.last = row;
      run.text ||= text;
    } else if (this.skipped.length < MAX_KEPT) this.skipped.push({ row, reason, text });
    else this.note("Skipped more rows", row);
  }

  /** Something that was read in one of several possible ways. Repeats are counted. */
  note(text: string, row?: number): void {
    const known = this.#notes.get(text);
    if (known) known.count++;
    else this.#notes.set(text, { row, count: 1 });
  }

  get notes(): string[] {
    return [...this.#notes].map(([text, { row, count }]) => {
      if (!row) return text;
      return count > 1 ? `${text}: ${count} times, first in row ${row}` : `${text}: row ${row}`;
    });
  }

  /** For a terminal or a log. */
  get skippedLines(): string[] {
    return this.skipped.map(({ row, last, reason, text }) =>
      `Skipped ${last ? `rows ${row} to ${last}` : `row ${row}`} (${reason.toLowerCase()})` +
      (text && `: ${JSON.stringify(text)}`)
    );
  }
}

export function describeFault({ row, column, message }: Fault): string {
  const place = [row && `row ${row}`, column && `column "${column}"`].filter(Boolean).join(", ");
  return place ? `${place}: ${message}` : message;
}

import { SetupError } from "../config/problem.ts";
import type { Row } from "./row.ts";

export interface FileRow {
  /** As a spreadsheet numbers it; in JSON, its place in the list, from 1. */
  number: number;
  values: Row;
}

export interface Fault {
  row?: number;
  column?: string;
  message: string;
}

const MAX_SHOWN = 20;

export function describeFault({ row, column, message }: Fault): string {
  const place = [row && `row ${row}`, column && `column "${column}"`].filter(Boolean).join(", ");
  return place ? `${place}: ${message}` : message;
}

/** A seed or an imported file cannot be stored. The message has a line for each fault. */
export class ImportError extends SetupError {
  constructor(readonly file: string, readonly faults: Fault[]) {
    faults.sort((a, b) => (a.row ?? 0) - (b.row ?? 0));
    const lines = faults.slice(0, MAX_SHOWN).map(describeFault);
    if (faults.length > MAX_SHOWN) lines.push(`and ${faults.length - MAX_SHOWN} more`);
    super([`Cannot import ${file}, so no row of it was stored:`, ...lines].join("\n  "));
  }
}

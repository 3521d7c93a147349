import { SetupError } from "../../config/problem.ts";
import { describeFault, type Fault } from "../../csv/findings.ts";
import { SheetError } from "../../csv/records.ts";

const MAX_SHOWN = 20;

/** A seed or an imported file cannot be stored. The message has a line for each fault. */
export class ImportError extends SetupError {
  constructor(readonly file: string, readonly faults: Fault[], readonly count = faults.length) {
    faults.sort((a, b) => (a.row ?? 0) - (b.row ?? 0));
    const lines = faults.slice(0, MAX_SHOWN).map(describeFault);
    if (count > lines.length) lines.push(`and ${count - lines.length} more`);
    super([`Cannot import ${file}, so no row of it was stored:`, ...lines].join("\n  "));
  }
}

/** A fault in a sheet as one of its file. Any other error stays as it is. */
export function inFile(file: string, error: unknown): unknown {
  if (!(error instanceof SheetError)) return error;
  return new ImportError(file, [{ row: error.row, message: error.message }]);
}

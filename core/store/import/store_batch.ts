import type { Findings } from "../../csv/findings.ts";
import { Source } from "../read/source.ts";
import { Refusal } from "../refusal.ts";
import { completeRows } from "../write/insert.ts";
import { keysIn } from "../write/references.ts";
import { duplicatesAmong } from "../write/unique.ts";
import type { Writer } from "../writer.ts";
import { reportRepeat } from "./checked_rows.ts";
import type { Directory } from "./directory.ts";
import { type FileRow, reportFault } from "./source.ts";

/** Reports the rows whose unique values are stored already. It names no field that is hidden. */
export async function checkDuplicates(
  source: Source,
  batch: FileRow[],
  findings: Findings,
): Promise<void> {
  const whole = new Source({ ...source.session, visitor: undefined }, source.model);
  for (const { index, fields } of await duplicatesAmong(whole, batch.map(({ values }) => values))) {
    const seen = fields.filter((field) => source.sees(field));
    if (seen.length) reportRepeat(findings, batch[index], seen, "a stored row");
    else findings.fault({ row: batch[index].number, message: "There is such a record already" });
  }
}

/** After a fault, the transaction must not commit. `own` are the file's rows, stored or to come. */
export async function storeBatch(
  writer: Writer,
  batch: FileRow[],
  { findings, own, importId }: { findings: Findings; own: Directory; importId: bigint },
): Promise<void> {
  const { model, transaction } = writer;
  const rows = batch.map(({ values }) => values);
  try {
    completeRows(transaction, model, rows);
    await checkDuplicates(transaction.source(model), batch, findings);
    // They were there when the file was read. Under the lock, they stay.
    for (const [field, target] of model.targets) {
      const missing = new Set(
        await writer.missingKeys(field, rows.flatMap((row) => keysIn(row, field))),
      );
      for (const key of target === model ? await own.having([...missing]) : []) missing.delete(key);
      for (const row of missing.size ? batch : []) {
        const key = keysIn(row.values, field).find((key) => missing.has(key));
        if (key === undefined) continue;
        reportFault(findings, row, field.id, {
          message: "There is no such record. It may have been deleted",
        });
      }
    }
    if (!findings.faultCount) await writer.insert(rows, { importId });
  } catch (error) {
    if (!(error instanceof Refusal) || (error.status !== 403 && error.status !== 422)) throw error;
    const { index = batch.length === 1 ? 0 : -1, errors = {} } = error.details;
    const [[column, message] = [undefined, error.message.replace(/^Nothing was saved\. /, "")]] =
      Object.entries(errors);
    findings.fault({ row: batch[index]?.number, column, message });
  }
}

import { Findings } from "../../csv/findings.ts";
import type { Model } from "../model/model.ts";
import type { Log } from "../../site/site.ts";
import type { Transaction } from "../write/transaction.ts";
import { Writer } from "../writer.ts";
import { inBatches } from "./batches.ts";
import { checkedRows } from "./checked_rows.ts";
import { fileDirectory, storedDirectory } from "./directory.ts";
import { ImportError } from "./error.ts";
import type { FileRows } from "./file_rows.ts";
import { openSeed } from "./seed_file.ts";

const PROGRESS_MILLISECONDS = 5000;

/** Stores the seeds of these collections, which are empty. They may refer to each other in any order. */
export async function seedAll(
  { root, log }: { root: string; log: Log },
  transaction: Transaction,
  models: Model[],
): Promise<void> {
  const seeds = new Map<Model, FileRows>();
  for (const model of models) seeds.set(model, await openSeed(root, model));
  const directories = new Map([...seeds].map(([model, rows]) => [model, fileDirectory(rows)]));
  let nextReport = performance.now() + PROGRESS_MILLISECONDS;
  for (const [model, rows] of seeds) {
    const [writer, findings, file] = [
      new Writer(transaction, model),
      new Findings(),
      model.seedFile!,
    ];
    const slices = checkedRows(rows, findings, (field) => {
      const target = model.targets.get(field)!;
      return directories.get(target) ?? storedDirectory(transaction.whole(target));
    });
    let count = 0;
    for await (const { batch } of inBatches(slices)) {
      // As an import that no one sees under way, since its references are checked already.
      if (!findings.faultCount) {
        await writer.insert(batch.map(({ values }) => values), { importId: 0n });
      }
      count += batch.length;
      if (performance.now() < nextReport) continue;
      nextReport = performance.now() + PROGRESS_MILLISECONDS;
      log({ level: "info", file, message: `Seeding: ${count} rows so far` });
    }
    if (findings.faultCount) throw new ImportError(file, findings.faults, findings.faultCount);
    if (count) writer.publish(count);
    for (const message of [...findings.skippedLines, ...findings.notes]) {
      log({ level: "info", file, message });
    }
  }
}

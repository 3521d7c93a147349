import { atStartOf, type Problem } from "../config/problem.ts";
import { describeFault, type Fault, Findings } from "../csv/findings.ts";
import { findCollections } from "./discover.ts";
import { checkedRows } from "./import/checked_rows.ts";
import { type Directory, fileDirectory } from "./import/directory.ts";
import { ImportError } from "./import/error.ts";
import type { FileRows } from "./import/file_rows.ts";
import { openSeed } from "./import/seed_file.ts";
import type { Model } from "./model/model.ts";

const MAX_SEED_PROBLEMS = 50;

/** Like `findCollections`, and checks the rows of every seed too. It opens no database. */
export async function checkCollections(
  root: string,
): Promise<{ declared: Model[]; problems: Problem[] }> {
  const { declared, problems } = findCollections(root);
  return { declared, problems: [...problems, ...await checkSeeds(root, declared)] };
}

async function checkSeeds(root: string, models: Model[]): Promise<Problem[]> {
  const problems: Problem[] = [];
  const report = (
    { seedFile }: Model,
    faults: Fault[],
    severity: Problem["severity"] = "error",
  ) => {
    for (const fault of faults.slice(0, MAX_SEED_PROBLEMS)) {
      problems.push(atStartOf(seedFile!, describeFault(fault), severity));
    }
  };
  const attempt = (model: Model, work: () => Promise<unknown>) =>
    work().catch((error) => {
      if (!(error instanceof ImportError)) throw error;
      // Another seed's fault is reported with that seed.
      if (error.file === model.seedFile) report(model, error.faults);
    });
  const seeds = new Map<Model, FileRows>();
  for (const model of models.filter(({ seedFile }) => seedFile)) {
    await attempt(model, async () => seeds.set(model, await openSeed(root, model)));
  }
  const directories = new Map([...seeds].map(([model, rows]) => [model, fileDirectory(rows)]));
  for (const [model, rows] of seeds) {
    const [findings, unseeded] = [new Findings(), new Set<string>()];
    const slices = checkedRows(rows, findings, (field) => {
      const target = model.targets.get(field);
      const onUse = () => target && !target.seedFile && unseeded.add(field.id);
      return (target && directories.get(target)) ?? trusting(onUse);
    });
    await attempt(model, async () => {
      for await (const _ of slices);
    });
    report(model, findings.faults);
    const message = "Found references to a collection without a seed, which a new database refuses";
    report(model, [...unseeded].map((column) => ({ column, message })), "warning");
  }
  return problems;
}

/** Stands for records that only a database knows. */
function trusting(onUse: () => void): Directory {
  return {
    having: (keys) => (onUse(), Promise.resolve(keys)),
    titled: () => (onUse(), Promise.resolve([0])),
  };
}

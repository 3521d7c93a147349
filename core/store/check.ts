import type { Problem } from "../config/problem.ts";
import { type Declared, findCollections } from "./discover.ts";
import { readSeed } from "./import.ts";
import { describeFault, ImportError } from "./import_error.ts";

const MAX_SEED_PROBLEMS = 50;

/** Like `findCollections`, and checks the rows of every seed too. It opens no database. */
export function checkCollections(root: string): { declared: Declared[]; problems: Problem[] } {
  const { declared, problems } = findCollections(root);
  const seedProblems = declared.flatMap((collection) => problemsOfSeed(root, collection));
  return { declared, problems: [...problems, ...seedProblems] };
}

function problemsOfSeed(root: string, collection: Declared): Problem[] {
  try {
    readSeed(root, collection);
    return [];
  } catch (error) {
    if (!(error instanceof ImportError)) throw error;
    const place = { file: error.file, line: 1, column: 1, path: [] };
    return error.faults.slice(0, MAX_SEED_PROBLEMS)
      .map((fault) => ({ severity: "error", ...place, message: describeFault(fault) }));
  }
}

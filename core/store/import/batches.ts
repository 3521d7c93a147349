import type { FileRow } from "./source.ts";

const ROWS = { least: 2000, most: 10_000 };
const MOST_SIZE = 8 * 1024 * 1024;
const WANTED_MILLISECONDS = 400;

/**
 * Gathers slices into batches that take a moment each to store. Smaller ones would hold the lock
 * less long, but each writes much of every index anew.
 */
export async function* inBatches(
  slices: AsyncIterable<FileRow[]>,
): AsyncGenerator<{ batch: FileRow[]; isLast: boolean }> {
  let [batch, size, wanted] = [[] as FileRow[], 0, ROWS.least];
  for await (const slice of slices) {
    if (batch.length >= wanted || size >= MOST_SIZE) {
      const start = performance.now();
      yield { batch, isLast: false };
      const fitting = batch.length * WANTED_MILLISECONDS / (performance.now() - start + 1);
      wanted = Math.max(ROWS.least, Math.min(fitting, 2 * wanted, ROWS.most));
      [batch, size] = [[], 0];
    }
    for (const row of slice) {
      batch.push(row);
      size += row.size;
    }
  }
  yield { batch, isLast: true };
}

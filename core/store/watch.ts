import type { Changes } from "./changes.ts";
import { revisionOf } from "./read/revision.ts";
import type { Source } from "./read/source.ts";

/** Tells `watcher` a list's revision soon, and then whenever it may have moved. Returns the way to stop. */
export function watchList(
  changes: Changes,
  source: Source,
  watcher: (revision: number) => void,
): () => void {
  let [writesSeen, isStopped] = [-1, false];
  let turn = Promise.resolve();
  const stop = changes.watch((counters) => {
    const writes = counters.values().reduce((sum, { revision }) => sum + revision, 0);
    turn = turn.then(async () => {
      if (isStopped || writes === writesSeen) return;
      const revision = await revisionOf(source, counters);
      writesSeen = writes;
      if (!isStopped) watcher(revision);
      // After an outage, the next look tries again.
    }).catch(() => {});
  });
  return () => {
    isStopped = true;
    stop();
  };
}

import type { Model } from "./model/model.ts";
import { may, rowRulesFor, type Visitor } from "./model/permissions.ts";
import { shownBy } from "./model/reach.ts";
import { Source } from "./read/source.ts";
import { run, sql } from "./read/sql.ts";
import { visible } from "./read/visible.ts";
import { type Counters, jointRevision, readCounters } from "./tables/catalog.ts";
import { sessionOn, type Storage } from "./write/transaction.ts";

/**
 * Tells `watcher` the revision of a list soon, and then whenever what it shows may have changed.
 * A visitor hears nothing of writes to rows that are not theirs. Returns the way to stop.
 */
export function watchList(
  storage: Storage,
  model: Model,
  watcher: (revision: number) => void,
  visitor?: Visitor,
): () => void {
  const shown = shownBy(model);
  const open = shown.filter((one) => may(visitor, "read", one));
  const limited = open.filter((one) => rowRulesFor(visitor, one).length);
  if (!limited.length && open.length === shown.length) {
    return storage.changes.watch((counters) => watcher(jointRevision(counters, shown)));
  }
  const session = sessionOn(storage, visitor);
  let [checked, state, isStopped] = [-1, "", false];
  let turn = Promise.resolve();
  const check = async (counters: Map<string, Counters>) => {
    if (isStopped || jointRevision(counters, shown) <= checked) return;
    const states = await Promise.all(
      open.map((one) =>
        limited.includes(one) ? stateOf(new Source(session, one)) : counters.get(one.name)?.revision
      ),
    );
    // Read anew, so that it is no older than the states.
    const revision = states.join() === state
      ? undefined
      : jointRevision(await readCounters(session.query), shown);
    [checked, state] = [jointRevision(counters, shown), states.join()];
    if (revision !== undefined && !isStopped) watcher(revision);
  };
  const stop = storage.changes.watch((counters) => {
    // After an outage, the next look tries again.
    turn = turn.then(() => check(counters)).catch(() => {});
  });
  return () => {
    isStopped = true;
    stop();
  };
}

/** It changes when one of the visitor's rows comes, goes or is written to. */
async function stateOf(source: Source): Promise<string> {
  const [{ total, writes }] = await run(
    source.session,
    sql`SELECT count(*) AS total, sum(${
      source.at("topspin_revision")
    }) AS writes FROM ${source.from} WHERE ${visible(source, "many")}`,
  );
  return `${total} ${writes}`;
}

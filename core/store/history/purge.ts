import { allows } from "../../site/access.ts";
import type { Model } from "../model/model.ts";
import { may } from "../model/permissions.ts";
import { raw, run, type Sql, sql } from "../read/sql.ts";
import { Refusal } from "../refusal.ts";
import type { Transaction } from "../write/transaction.ts";
import { oldestKept } from "./log.ts";

/** Among a collection's entries: those of deletes that can be undone. */
export const IS_DELETION: Sql = raw("cause = collection || '/' || revision");

/** Erases all that is kept of some deletes. `deletions` is one, or a query for them. */
export async function purge({ session }: Transaction, deletions: Sql): Promise<void> {
  await run(session, sql`DELETE FROM topspin_files WHERE buried IN (${deletions})`);
  await run(
    session,
    sql`UPDATE topspin_history SET cause = NULL WHERE cause IN (${deletions}) AND (buried IS NULL OR buried <> cause)`,
  );
  await run(session, sql`DELETE FROM topspin_history WHERE buried IN (${deletions})`);
}

/** The visitor must be allowed to purge in every collection that a delete took records from. */
export async function refuseForeignPurge(
  { session }: Transaction,
  deletion: string,
): Promise<void> {
  const { visitor, tables } = session;
  const taken = await run(
    session,
    sql`SELECT DISTINCT collection FROM topspin_history WHERE buried = ${deletion}`,
  );
  const isAllowed = (model: Model) =>
    may(visitor, "write", model) && allows(model.definition.history?.purge, visitor?.user);
  const models = [...tables.keys()].filter(({ name }) =>
    taken.some(({ collection }) => collection === name)
  );
  if (visitor && !models.every(isAllowed)) throw new Refusal(403, "You are not allowed to do this");
}

/** Removes what is older than `history.days`. What a delete took goes when that delete does. */
export async function pruneHistory(transaction: Transaction, model: Model): Promise<void> {
  const { session } = transaction;
  const oldest = oldestKept(model);
  if (!oldest) return;
  const isOld = sql`collection = ${model.name} AND at < ${oldest}`;
  const hasOld = sql`SELECT 1 FROM topspin_history
    WHERE ${isOld} AND (cause IS NULL OR ${IS_DELETION}) LIMIT 1`;
  if (!(await run(session, hasOld)).length) return;
  await purge(
    transaction,
    sql`SELECT cause FROM topspin_history WHERE ${isOld} AND ${IS_DELETION}`,
  );
  await run(session, sql`DELETE FROM topspin_history WHERE ${isOld} AND cause IS NULL`);
  await run(
    session,
    sql`DELETE FROM topspin_files WHERE collection = ${model.name} AND released < ${oldest}`,
  );
}

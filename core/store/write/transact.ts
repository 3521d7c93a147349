import { pruneHistory } from "../history/purge.ts";
import type { Model } from "../model/model.ts";
import type { Visitor } from "../model/permissions.ts";
import { cascadeOf } from "../model/reach.ts";
import { lockEntries } from "../tables/catalog.ts";
import { refuseDangling } from "./references.ts";
import { sessionOn, type Storage, Transaction } from "./transaction.ts";

/** The collections that a transaction will write to, and those of them that it may delete from. */
export interface Intent {
  writes: Model[];
  deletes?: Model[];
}

/**
 * Does all of the work or none of it, and resolves only when the result is on disk.
 *
 * A write locks its own collection, and a delete also all that refer to what it may take. So a
 * record cannot vanish between the check of a reference to it and that reference's commit.
 */
export async function transact<T>(
  storage: Storage,
  { writes, deletes = [] }: Intent,
  visitor: Visitor | undefined,
  work: (transaction: Transaction) => Promise<T>,
): Promise<T> {
  const { database, changes } = storage;
  const namesOf = (models: Model[]) => [...new Set(models.map(({ name }) => name))];
  const taken = deletes.flatMap(cascadeOf);
  const result = await database.transaction(async (query) => {
    const entries = await lockEntries(
      query,
      database.engine,
      namesOf([...writes, ...taken]),
      namesOf(taken),
    );
    const transaction = new Transaction(sessionOn(storage, visitor, query), entries);
    for (const model of new Set([...writes, ...taken])) {
      transaction.entry(model);
      await pruneHistory(transaction, model);
    }
    const result = await work(transaction);
    await refuseDangling(transaction);
    await Promise.all([transaction.saveEntries(), database.announce(query)]);
    return result;
  });
  changes.look();
  return result;
}

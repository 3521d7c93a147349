// Deleting a record, with all that hangs on it.

import { deletionId, log } from "../history/log.ts";
import type { Model, Referrer } from "../model/model.ts";
import { type Dependent, planDelete } from "../read/dependents.ts";
import { selectRows } from "../read/records.ts";
import { raw, run, type Sql, sql } from "../read/sql.ts";
import { inBatches } from "../read/walk.ts";
import { Refusal } from "../refusal.ts";
import { noteOwners } from "./owners.ts";
import { keysIn } from "./references.ts";
import { belongsTo, deleteRows, keyIn, storedRows, updateRows } from "./rows.ts";
import type { Transaction } from "./transaction.ts";

const NAMED_TITLES = 3;
const SIDE_TABLES = [raw("topspin_history"), raw("topspin_files")];

/** With history, it gives the revision by which the delete can be undone. */
export async function removeRow(
  transaction: Transaction,
  model: Model,
  key: unknown,
): Promise<number | undefined> {
  const { doomed, cleared, dependents } = await planDelete(
    transaction.source(model),
    key,
    transaction.entries,
  );
  refuseIfNeeded(dependents.filter(({ effect }) => effect === "refuse"));
  const revision = model.definition.history && transaction.entry(model).revision + 1;
  const deletion = revision ? deletionId(model, revision) : undefined;
  // The record itself comes first, and so gets that revision.
  for (const [from, keys] of doomed) {
    if (deletion || !from.definition.history) {
      for (const batch of inBatches([...keys])) await take(transaction, from, batch, deletion);
    } else {
      for (const one of keys) {
        await take(
          transaction,
          from,
          [one],
          deletionId(from, transaction.entry(from).revision + 1),
        );
      }
    }
  }
  for (const { referrer, condition } of cleared) {
    const gone = doomed.get(referrer.from.targets.get(referrer.field)!)!;
    await clear(transaction, referrer, condition, gone, deletion);
  }
  return revision;
}

function refuseIfNeeded(dependents: Dependent[]): void {
  if (!dependents.length) return;
  const named = dependents.filter(({ label }) => label).map(({ label, count, titles }) => {
    const more = count! > NAMED_TITLES ? `; +${count! - NAMED_TITLES}` : "";
    return `${label} (${titles!.slice(0, NAMED_TITLES).join("; ")}${more})`;
  });
  const message = named.length
    ? `Nothing was deleted. These refer to it: ${named.join(", ")}`
    : "Nothing was deleted. Records that you cannot see refer to it";
  throw new Refusal(409, message, { dependents });
}

/** What a `deletion` takes is kept, with its history and files, until that is purged. */
async function take(
  transaction: Transaction,
  model: Model,
  keys: unknown[],
  deletion?: string,
): Promise<void> {
  const whole = transaction.whole(model);
  if (deletion) {
    const rows = await storedRows(whole, whole.hasKey(keys));
    const byKey = new Map(rows.map((row) => [keyIn(row, whole.table), row]));
    const events = keys.map((key) => ({
      action: "delete" as const,
      key,
      before: byKey.get(key),
      cause: deletion,
    }));
    await log(transaction, model, events);
  } else transaction.nextRevision(model);
  await noteOwners(transaction, model, keys);
  await erase(transaction, model, keys, deletion);
  transaction.entry(model).rowCount -= keys.length;
}

/** Checks nothing and counts nothing. */
export async function erase(
  transaction: Transaction,
  model: Model,
  keys: unknown[],
  deletion?: string,
): Promise<void> {
  const whole = transaction.whole(model);
  await deleteRows(whole, keys);
  for (const table of SIDE_TABLES) {
    const statement = deletion
      ? sql`UPDATE ${table} SET buried = ${deletion}`
      : sql`DELETE FROM ${table}`;
    await run(whole.session, sql`${statement} WHERE ${belongsTo(whole, keys)}`);
  }
}

async function clear(
  transaction: Transaction,
  { from, field }: Referrer,
  condition: Sql,
  gone: Set<unknown>,
  cause?: string,
) {
  const { key, history } = from.definition;
  const rows = await selectRows(transaction.whole(from), [key, field], condition);
  // Each list is left with keys of its own.
  for (const batch of field.multiple ? rows.map((row) => [row]) : inBatches(rows)) {
    const left = field.multiple ? keysIn(batch[0], field).filter((one) => !gone.has(one)) : null;
    const after = new Map([[field.id, left]]);
    await updateRows(transaction, from, batch.map((row) => row.get(key.id)), after);
    if (!cause && !history) continue;
    await log(
      transaction,
      from,
      batch.map((row) => (
        {
          action: "change",
          key: row.get(key.id),
          before: new Map([[field.id, row.get(field.id)]]),
          after,
          cause,
        }
      )),
    );
  }
}

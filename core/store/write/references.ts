// No key may dangle when a transaction ends. Until then it may, so that records can name each other.

import type { Field } from "../field.ts";
import type { Model } from "../model/model.ts";
import { maySet } from "../model/permissions.ts";
import { selectRows } from "../read/records.ts";
import { allOf } from "../read/sql.ts";
import { reachable } from "../read/visible.ts";
import { refusalOf, type Row } from "../row.ts";
import type { Dangling, Transaction } from "./transaction.ts";

/** To a visitor, a record that they may not see is not there. `isTrusted` keys are not theirs. */
export async function missingKeys(
  transaction: Transaction,
  model: Model,
  field: Field,
  keys: unknown[],
  isTrusted = false,
): Promise<Set<unknown>> {
  const missing = new Set(keys);
  if (!missing.size) return missing;
  const target = model.targets.get(field)!;
  const isChosen = !isTrusted && maySet(transaction.session.visitor, field);
  const source = isChosen ? transaction.source(target) : transaction.whole(target);
  const { key } = target.definition;
  const rows = await selectRows(
    source,
    [key],
    allOf([source.hasKey([...missing]), reachable(source)]),
  );
  for (const row of rows) missing.delete(row.get(key.id));
  return missing;
}

export function keysIn(row: Row, field: Field): unknown[] {
  return [row.get(field.id) ?? []].flat();
}

/** Notes the keys in these rows that name no record yet. */
export async function noteReferences(
  transaction: Transaction,
  model: Model,
  rows: Row[],
  { isTrusted = false } = {},
): Promise<void> {
  const { step } = transaction;
  for (const field of model.targets.keys()) {
    const keys = rows.flatMap((row) => keysIn(row, field));
    for (const key of await missingKeys(transaction, model, field, keys, isTrusted)) {
      transaction.dangling.push({ model, field, key, step });
    }
  }
}

/** Those of the noted keys that still name no record. */
export async function stillDangling(
  transaction: Transaction,
  isTrusted = false,
): Promise<Dangling[]> {
  const missing = new Map<Field, Set<unknown>>();
  for (const [field, noted] of Map.groupBy(transaction.dangling, ({ field }) => field)) {
    const keys = noted.map(({ key }) => key);
    missing.set(field, await missingKeys(transaction, noted[0].model, field, keys, isTrusted));
  }
  return transaction.dangling = transaction.dangling.filter(({ field, key }) =>
    missing.get(field)!.has(key)
  );
}

export async function refuseDangling(transaction: Transaction): Promise<void> {
  const dangling = await stillDangling(transaction);
  if (!dangling.length) return;
  const [{ model, step }] = dangling;
  const errors = dangling.filter((one) => one.model === model && one.step === step)
    .map(({ field }) => [field.id, "There is no such record. It may have been deleted"] as const);
  throw refusalOf(model.definition.fields, new Map(errors), step);
}

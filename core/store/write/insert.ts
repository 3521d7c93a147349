import { isNumbered } from "../definition.ts";
import { log } from "../history/log.ts";
import type { Model } from "../model/model.ts";
import { maySet } from "../model/permissions.ts";
import { count } from "../read/list.ts";
import { refusalOf, type Row } from "../row.ts";
import { keyCounterAfter } from "../tables/catalog.ts";
import { storeFiles } from "./files.ts";
import { initialValue, refuseLocked } from "./input.ts";
import { noteOwners } from "./owners.ts";
import { automaticValue, keyIn } from "./rows.ts";
import type { Transaction } from "./transaction.ts";

/** Fills in what is not the visitor's to set. The site's owner may bring any value. */
export function completeRows(transaction: Transaction, { definition }: Model, rows: Row[]): void {
  const { visitor } = transaction.session;
  for (const field of definition.fields) {
    if (field.formula !== undefined || maySet(visitor, field)) continue;
    const value = field.auto ? automaticValue(transaction, field) : initialValue(field);
    rows.forEach((row, index) => {
      refuseLocked(field, row.get(field.id), undefined, rows.length > 1 ? index : undefined);
      row.set(field.id, visitor ? value : row.get(field.id) ?? value);
      if (!field.auto || !field.required || row.get(field.id) !== null) return;
      throw refusalOf(
        [field],
        new Map([[field.id, visitor ? "Sign in first" : "Fill in this field"]]),
      );
    });
  }
}

/** Stores rows that are complete and free of duplicates, numbering those without a key. */
export async function insertRows(
  transaction: Transaction,
  model: Model,
  rows: Row[],
  action: "create" | "import",
  importId?: number | bigint,
): Promise<void> {
  const { table } = transaction.whole(model);
  const entry = transaction.entry(model);
  await numberRows(transaction, model, rows);
  const keys = rows.map((row) => keyIn(row, table));
  if (table.columns.some(({ kind }) => kind === "file")) {
    for (const [index, row] of rows.entries()) {
      await storeFiles(transaction, model, keys[index], row);
    }
  }
  if (importId === undefined) {
    entry.rowCount += rows.length;
    entry.revision++;
  }
  await table.insert(transaction.session.query, rows, () => importId ?? null);
  if (importId === undefined) await noteOwners(transaction, model, keys);
  if (model.definition.history) {
    // An earlier state is found by going back from the present, so an import need not copy its rows.
    const events = rows.map((row, index) => ({
      action,
      key: keys[index],
      after: action === "create" ? row : undefined,
    }));
    await log(transaction, model, events);
  }
}

async function numberRows(transaction: Transaction, model: Model, rows: Row[]): Promise<void> {
  const whole = transaction.whole(model);
  const entry = transaction.entry(model);
  const { id, kind } = whole.table.key;
  if (kind === "integer") {
    for (const row of rows) entry.lastKey = keyCounterAfter(entry.lastKey, row.get(id) ?? 0);
  }
  if (!isNumbered(model.definition)) return;
  for (const row of rows) {
    while ((row.get(id) ?? null) === null) {
      const key = whole.table.key.decode(++entry.lastKey);
      // Huge keys do not move the counter, so this far out a number may be in use.
      if (typeof key === "number" || !await count(whole, whole.hasKey([key]))) row.set(id, key);
    }
  }
}

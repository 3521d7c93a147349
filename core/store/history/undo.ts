// Brings back a deleted record, with what its delete took along and what it cleared.

import { isEmpty } from "../../data/values.ts";
import type { Model } from "../model/model.ts";
import { may } from "../model/permissions.ts";
import { run, sql } from "../read/sql.ts";
import { BATCH_SIZE } from "../read/walk.ts";
import { Refusal } from "../refusal.ts";
import type { Row } from "../row.ts";
import type { Table } from "../tables/table.ts";
import { readAs } from "../value.ts";
import { noteOwners } from "../write/owners.ts";
import { keysIn, noteReferences, stillDangling } from "../write/references.ts";
import { storedRows, updateRows } from "../write/rows.ts";
import { outdated, type Transaction } from "../write/transaction.ts";
import { duplicatesAmong, refuseDuplicates } from "../write/unique.ts";
import { findDeleted } from "./deleted.ts";
import { deletionId, log, type Logged, loggedOf } from "./log.ts";

/** Gives the record's key. */
export async function undoDelete(
  transaction: Transaction,
  root: Model,
  revision: number,
): Promise<unknown> {
  const { session } = transaction;
  const { key } = await findDeleted(transaction.source(root), revision);
  const deletion = deletionId(root, revision);
  const touched = await run(
    session,
    sql`SELECT DISTINCT collection FROM topspin_history WHERE cause = ${deletion}`,
  );
  for (const { collection } of touched) {
    const model = session.tables.keys().find(({ name }) => name === collection);
    if (!model) throw outdated();
    if (!may(session.visitor, "write", model)) {
      throw new Refusal(403, "You are not allowed to do this");
    }
    for await (const batch of causedBy(transaction, model, deletion)) {
      await putBack(transaction, model, batch.filter(({ action }) => action === "delete"));
      for (const entry of batch.filter(({ action }) => action === "change")) {
        await refill(transaction, model, entry);
      }
    }
    // Without a history of its own, a collection had these entries for this purpose alone.
    if (model.definition.history) continue;
    await run(
      session,
      sql`DELETE FROM topspin_history WHERE cause = ${deletion} AND collection = ${model.name}`,
    );
  }
  await run(session, sql`UPDATE topspin_history SET cause = NULL WHERE cause = ${deletion}`);
  await run(session, sql`UPDATE topspin_history SET buried = NULL WHERE buried = ${deletion}`);
  await run(session, sql`UPDATE topspin_files SET buried = NULL WHERE buried = ${deletion}`);
  const [missing] = await stillDangling(transaction, true);
  if (!missing) return key;
  const isSeen = transaction.source(missing.model).sees(missing.field);
  const what = isSeen ? missing.field.label : "…";
  throw new Refusal(409, `Nothing was restored. A record that it refers to is gone: ${what}`);
}

/** Not the changes to records that have been deleted since. */
async function* causedBy(
  { session }: Transaction,
  model: Model,
  deletion: string,
): AsyncGenerator<Logged[]> {
  for (let after = 0;;) {
    const stored = await run(
      session,
      sql`SELECT * FROM topspin_history WHERE cause = ${deletion} AND collection = ${model.name} AND revision > ${after}
        AND (buried IS NULL OR buried = cause) ORDER BY revision LIMIT ${BATCH_SIZE}`,
    );
    if (!stored.length) return;
    yield stored.map((one) => loggedOf(session.tables.get(model)!, one));
    after = Number(stored.at(-1)!.revision);
  }
}

async function putBack(transaction: Transaction, model: Model, entries: Logged[]): Promise<void> {
  if (!entries.length) return;
  const whole = transaction.whole(model);
  const rows = entries.map(({ before }) => asStoredNow(whole.table, before));
  // A required field that a record lacks was added after its delete.
  for (const { id, required, defaultVal } of model.definition.fields) {
    if (!required || defaultVal === undefined) continue;
    for (const row of rows) if (isEmpty(row.get(id))) row.set(id, defaultVal);
  }
  refuseDuplicates(transaction.source(model), await duplicatesAmong(whole, rows));
  await whole.table.insert(whole.session.query, rows);
  await noteOwners(transaction, model, entries.map(({ key }) => key));
  transaction.nextRevision(model);
  transaction.entry(model).rowCount += rows.length;
  await noteReferences(transaction, model, rows, { isTrusted: true });
  if (model.definition.history) {
    await log(transaction, model, entries.map(({ key }) => ({ action: "restore", key })));
  }
}

/** A field's type may have changed since. */
function asStoredNow({ columns }: Table, row: Row): Row {
  return new Map(columns.map(({ id, kind, field }) => {
    const value = kind === "file" ? row.get(id) ?? null : readAs(field, row.get(id));
    if (value !== undefined) return [id, value];
    throw new Refusal(
      409,
      `Nothing was restored. This field no longer takes its value: ${field.id}`,
    );
  }));
}

/** A reference that someone has set since is left as it is. */
async function refill(
  transaction: Transaction,
  model: Model,
  { key, before, after }: Logged,
): Promise<void> {
  const whole = transaction.whole(model);
  const field = model.targets.keys().find(({ id }) => before.has(id));
  const [current] = await storedRows(whole, whole.hasKey([key]));
  if (!field || !current || (!field.multiple && !isEmpty(current.get(field.id)))) return;
  const [had, left, has] = [asStoredNow(whole.table, before), after, current].map((row) =>
    keysIn(row, field)
  );
  const keys = [
    ...new Set([...had.filter((one) => has.includes(one) || !left.includes(one)), ...has]),
  ];
  const changes = new Map([[field.id, field.multiple ? keys : keys[0]]]);
  refuseDuplicates(
    transaction.source(model),
    await duplicatesAmong(whole, [new Map([...current, ...changes])], changes),
  );
  await updateRows(transaction, model, [key], changes);
  await noteReferences(transaction, model, [changes], { isTrusted: true });
  if (!model.definition.history) return;
  await log(transaction, model, [{
    action: "restore",
    key,
    before: new Map([[field.id, current.get(field.id)]]),
    after: changes,
  }]);
}

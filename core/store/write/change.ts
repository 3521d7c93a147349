import { stringifyJson } from "../../data/json.ts";
import { log } from "../history/log.ts";
import type { Model } from "../model/model.ts";
import { rowRulesFor } from "../model/permissions.ts";
import { keyOf, noSuchRecord, selectRows } from "../read/records.ts";
import type { Source } from "../read/source.ts";
import { allOf } from "../read/sql.ts";
import { ownRows, visible } from "../read/visible.ts";
import { Refusal } from "../refusal.ts";
import type { Row } from "../row.ts";
import { Upload } from "../upload.ts";
import { exchangeFiles, storeFiles } from "./files.ts";
import { keysIn, noteReferences, refuseDangling } from "./references.ts";
import { keyIn, storedRows, updateRows } from "./rows.ts";
import type { Transaction } from "./transaction.ts";
import { duplicatesAmong, refuseDuplicates } from "./unique.ts";

/** All that is stored of the visitor's row with that key, or a 404. */
export async function currentRow(source: Source, key: unknown): Promise<Row> {
  const [row] = await storedRows(
    source,
    allOf([source.hasKey([keyOf(source.model, key)]), visible(source)]),
  );
  if (!row) throw noSuchRecord();
  return row;
}

/** Stores those of these clean values that differ from the row's. */
export async function changeRow(
  transaction: Transaction,
  model: Model,
  current: Row,
  values: Row,
  action: "change" | "restore",
): Promise<void> {
  const source = transaction.source(model);
  const key = keyIn(current, source.table);
  const changes = new Map(
    [...values].filter(([id, value]) =>
      value instanceof Upload || stringifyJson(value) !== stringifyJson(current.get(id))
    ),
  );
  if (!changes.size) return;
  const after = new Map([...current, ...changes]);
  refuseDuplicates(source, await duplicatesAmong(transaction.whole(model), [after], changes));
  await exchangeFiles(transaction, model, current, changes);
  await storeFiles(transaction, model, key, changes);
  await updateRows(transaction, model, [key], changes);
  // A key that was there before may stay, even if the visitor could not have chosen it.
  const added = [...model.targets.keys()].map((field) => {
    const before = new Set(keysIn(current, field));
    return [field.id, keysIn(changes, field).filter((one) => !before.has(one))] as const;
  });
  await noteReferences(transaction, model, [new Map(added)]);
  await refuseForeign(transaction, model, [key]);
  const before = new Map([...changes.keys()].map((id) => [id, current.get(id)]));
  if (model.definition.history) {
    await log(transaction, model, [{ action, key, before, after: changes }]);
  }
}

/** Nobody may write a row that would then not be theirs. */
export async function refuseForeign(
  transaction: Transaction,
  model: Model,
  keys: unknown[],
): Promise<void> {
  if (!rowRulesFor(transaction.session.visitor, model).length) return;
  const source = transaction.source(model);
  const rows = await selectRows(
    source,
    [model.definition.key],
    allOf([source.hasKey(keys), ownRows(source)]),
  );
  if (rows.length === keys.length) return;
  await refuseDangling(transaction);
  const own = new Set(rows.map((row) => keyIn(row, source.table)));
  const index = keys.length > 1 ? keys.findIndex((key) => !own.has(key)) : undefined;
  throw new Refusal(403, "Nothing was saved. This record would not be one of yours", { index });
}

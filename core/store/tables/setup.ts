// What a start does to the database's tables, within one transaction.

import { SetupError } from "../../config/problem.ts";
import { stringifyJson } from "../../data/json.ts";
import type { Engine, Query } from "../database.ts";
import type { Model } from "../model/model.ts";
import { type Entry, lockEntries } from "./catalog.ts";
import { prepareFormat } from "./format.ts";
import { ensureIndexes } from "./indexes.ts";
import { migrate } from "./migrate.ts";
import { fieldNamed, isSameForm } from "./shape.ts";
import { Table } from "./table.ts";

export interface Prepared {
  tables: Map<Model, Table>;
  entries: Map<string, Entry>;
  /** Refuses a field that has just become a reference, unless all its values name a record. */
  checkNewReferences(): Promise<void>;
}

export async function prepareTables(
  query: Query,
  engine: Engine,
  models: Model[],
): Promise<Prepared> {
  const upgraded = await prepareFormat(query, engine);
  const before = await lockEntries(query, engine);
  const [tables, entries] = [new Map<Model, Table>(), new Map(before)];
  for (const model of models) {
    const { table, entry } = await migrate(query, engine, model, before.get(model.name));
    tables.set(model, table);
    entries.set(model.name, entry);
  }
  await ensureIndexes(query, engine, [
    ...[...tables].map(([{ definition }, table]) => (
      { table, sets: definition.unique.map((set) => set.map((field) => table.column(field))) }
    )),
    ...upgraded.filter(({ collection }) => !models.some(({ name }) => name === collection))
      .map((table) => ({ table })),
  ]);
  const checkNewReferences = async () => {
    for (const [model, table] of tables) {
      const shape = before.get(model.name)?.shape;
      for (const [field, target] of shape ? model.targets : []) {
        const stored = table.column(field).field;
        if (isSameForm(stored, fieldNamed(shape!, stored.name))) continue;
        await checkReference(query, model, table, field.id, tables.get(target)!);
      }
    }
  };
  return { tables, entries, checkNewReferences };
}

async function checkReference(
  query: Query,
  { file }: Model,
  table: Table,
  id: string,
  target: Table,
) {
  const column = table.column({ id });
  const [from, owner, value] = column.kind === "list"
    ? [table.linksOf(column), "owner", "target"]
    : [table.sql, table.key.sql, column.sql];
  const [dangling] = await query(
    `SELECT t.${owner} AS owner, t.${value} AS value FROM ${from} AS t WHERE t.${value} IS NOT NULL ` +
      `AND NOT EXISTS (SELECT 1 FROM ${target.sql} AS r WHERE r.${target.key.sql} = t.${value}) LIMIT 1`,
  );
  if (!dangling) return;
  throw new SetupError(
    `Cannot apply ${file}: the row with the key ${stringifyJson(dangling.owner)} holds ` +
      `${
        stringifyJson(dangling.value).slice(0, 80)
      } in "${id}", which is the key of no record in ` +
      `"${target.collection}". Keep the former type, or change that value first`,
  );
}

type CatalogRow = Record<string, unknown>;

function tableOf({ name, shape }: CatalogRow): Table {
  return new Table(name as string, JSON.parse(shape as string));
}

/** For a restore: the empty tables that rows of `topspin_collections` speak of, and the shared ones. */
export async function createStoredTables(query: Query, engine: Engine, catalog: CatalogRow[]) {
  await prepareFormat(query, engine);
  for (const row of catalog) await tableOf(row).create(query, engine);
}

/** For a restore, once the rows are in. */
export async function indexStoredTables(query: Query, engine: Engine, catalog: CatalogRow[]) {
  await ensureIndexes(query, engine, catalog.map((row) => ({ table: tableOf(row) })));
}

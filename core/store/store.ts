import { SetupError } from "../config/problem.ts";
import type { Site } from "../site/site.ts";
import { Changes } from "./changes.ts";
import { Collection } from "./collection.ts";
import type { Database, Query } from "./database.ts";
import { openDatabase, SQLITE_FILE } from "./engines/open.ts";
import { pruneHistory } from "./history/purge.ts";
import type { Model } from "./model/model.ts";
import { prepareTables } from "./tables/setup.ts";
import type { Table } from "./tables/table.ts";
import { Transaction } from "./write/transaction.ts";

export interface Store {
  collections: Collection[];
  database: Database;
  close(): Promise<void>;
}

/**
 * Opens the site's database, and migrates and seeds these collections: all of them or none. Those
 * that they refer to, or that refer to them, come along after them.
 */
export async function openStore(site: Site, declared: Model[]): Promise<Store> {
  const url = site.env("DATABASE_URL")?.trim();
  const models = withRelatives(declared);
  let opened: Database | undefined;
  try {
    const database = opened = await openDatabase(site);
    const tables = await database.setUp((query) => setUp(site, database, query, models));
    warnOfUnnamed(site, tables);
    const storage = {
      database,
      changes: new Changes(database),
      tables,
      basePath: site.settings.basePath,
    };
    return {
      collections: models.map((model) => new Collection(model, storage)),
      database,
      close: () => database.close(),
    };
  } catch (error) {
    await opened?.close();
    if (error instanceof SetupError) throw error;
    // The URL holds a password, and some errors quote it.
    const reason = (error as Error).message.replaceAll(url || "DATABASE_URL", "DATABASE_URL");
    const place = url ? "the database of DATABASE_URL" : SQLITE_FILE;
    throw new SetupError(`Cannot open ${place}: ${reason}`);
  }
}

function withRelatives(declared: Model[]): Model[] {
  const models = new Set(declared);
  for (const { targets, referrers } of models) {
    for (const other of [...targets.values(), ...referrers.map(({ from }) => from)]) {
      models.add(other);
    }
  }
  return [...models];
}

async function setUp(
  site: Site,
  database: Database,
  query: Query,
  models: Model[],
): Promise<Map<Model, Table>> {
  const { engine } = database;
  const { tables, entries, checkNewReferences } = await prepareTables(query, engine, models);
  const transaction = new Transaction({ query, engine, tables, basePath: "" }, entries);
  // Only a collection that was never written to is seeded: deleted rows do not come back.
  const unseeded = models.filter(({ name, seedFile }) => seedFile && !entries.get(name)!.revision);
  if (unseeded.length) {
    await (await import("./import/seed.ts")).seedAll(site, transaction, unseeded);
  }
  await checkNewReferences();
  for (const model of models) await pruneHistory(transaction, model);
  await transaction.saveEntries();
  await database.announce(query);
  return tables;
}

function warnOfUnnamed(site: Site, tables: Map<Model, Table>): void {
  for (const [{ file }, { unnamed }] of tables) {
    for (const { field: { id } } of unnamed) {
      const message =
        `Found the stored field "${id}", which is not among the fields. Its values are kept: ` +
        `give its successor "renamedFrom": "${id}", or delete them with "drop": ["${id}"]`;
      site.log({ level: "warning", file, message });
    }
  }
}

import { join } from "node:path";
import { SetupError } from "../config/problem.ts";
import type { Site } from "../site/site.ts";
import { prepareCatalog, saveEntry } from "./catalog.ts";
import { Changes } from "./changes.ts";
import { Collection } from "./collection.ts";
import type { Database, Query } from "./database.ts";
import type { Declared } from "./discover.ts";
import { insertFile, readSeed } from "./import.ts";
import { migrate, shapeOf } from "./migrate.ts";
import { Table } from "./table.ts";
import { Writer } from "./writer.ts";

const SQLITE_FILE = "data/topspin.sqlite";

export interface Store {
  collections: Collection[];
  close(): Promise<void>;
}

/** Opens the site's database, and migrates and seeds these collections: all of them or none. */
export async function openStore(site: Site, declared: Declared[]): Promise<Store> {
  const url = site.env("DATABASE_URL")?.trim();
  let database: Database | undefined;
  try {
    const opened = database = await openDatabase(site);
    await opened.transaction(async (query) => {
      await opened.lockSchema(query);
      await prepareCatalog(query);
      for (const collection of declared) await prepare(query, opened, site.root, collection);
      await opened.announce(query);
    });
    const changes = new Changes(opened);
    return {
      collections: declared.map((collection) => new Collection(collection, opened, changes)),
      close: () => opened.close(),
    };
  } catch (error) {
    await database?.close();
    if (error instanceof SetupError) throw error;
    // The URL holds a password, and some errors quote it.
    const reason = (error as Error).message.replaceAll(url || "DATABASE_URL", "DATABASE_URL");
    const place = url ? "the database of DATABASE_URL" : SQLITE_FILE;
    throw new SetupError(`Cannot open ${place}: ${reason}`);
  }
}

export async function openDatabase(site: Site): Promise<Database> {
  const url = site.env("DATABASE_URL")?.trim();
  if (url) {
    if (/^postgres(ql)?:\/\//i.test(url)) return (await import("./postgres.ts")).openPostgres(url);
    throw new SetupError('Cannot use DATABASE_URL: wanted a URL that starts with "postgres://"');
  }
  if (site.env("DENO_DEPLOY")) {
    throw new SetupError(
      "Cannot keep collections in SQLite on Deno Deploy: an instance's files vanish with it. " +
        "Attach a PostgreSQL database to the app, which sets DATABASE_URL",
    );
  }
  return (await import("./sqlite.ts")).openSqlite(join(site.root, SQLITE_FILE));
}

async function prepare(query: Query, { engine }: Database, root: string, declared: Declared) {
  const { name, definition } = declared;
  const entry = await migrate(query, engine, declared);
  // Only a collection that was never written to is seeded: deleted rows do not come back.
  const seed = entry.revision === 0 && readSeed(root, declared);
  if (!seed) return;
  await insertFile(
    new Writer(query, new Table(name, shapeOf(definition)), definition, entry),
    seed,
  );
  await saveEntry(query, name, entry);
}

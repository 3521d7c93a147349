// One row a collection, changed in the transaction of every write. Its lock puts the writers of
// all instances in a line, and its counters spare the list a count of the table.

import { SetupError } from "../config/problem.ts";
import type { Query } from "./database.ts";
import type { Shape } from "./table.ts";

/** The version of the stored format. */
export const FORMAT = 1;

export interface Entry {
  shape: Shape;
  /** Grows with every write; 0 until the first. */
  revision: number;
  rowCount: number;
  /** The highest number given out as a key. It is never given out again. */
  lastKey: bigint;
}

export async function prepareCatalog(query: Query): Promise<void> {
  await query("CREATE TABLE IF NOT EXISTS topspin_format (version BIGINT PRIMARY KEY)");
  const [stored] = await query("SELECT version FROM topspin_format");
  if (stored && Number(stored.version) !== FORMAT) {
    throw new SetupError(
      `Cannot open the database: found format ${stored.version}, wanted format ${FORMAT}. ` +
        "Start the newer Topspin that wrote it",
    );
  }
  if (stored) return;
  await query(`INSERT INTO topspin_format (version) VALUES (${FORMAT})`);
  await query(
    "CREATE TABLE topspin_collections (name TEXT PRIMARY KEY, shape TEXT NOT NULL, " +
      "revision BIGINT NOT NULL, row_count BIGINT NOT NULL, last_key BIGINT NOT NULL)",
  );
}

/** Holds the collection's lock until the transaction ends. */
export async function lockEntry(query: Query, name: string): Promise<Entry | undefined> {
  const [row] = await query(
    "UPDATE topspin_collections SET revision = revision WHERE name = ? " +
      "RETURNING shape, revision, row_count, last_key",
    [name],
  );
  return row && {
    shape: JSON.parse(row.shape as string),
    revision: Number(row.revision),
    rowCount: Number(row.row_count),
    lastKey: row.last_key as bigint,
  };
}

export async function saveEntry(query: Query, name: string, entry: Entry): Promise<void> {
  await query(
    "INSERT INTO topspin_collections (name, shape, revision, row_count, last_key) " +
      "VALUES (?, ?, ?, ?, ?) ON CONFLICT (name) DO UPDATE SET shape = excluded.shape, " +
      "revision = excluded.revision, row_count = excluded.row_count, last_key = excluded.last_key",
    [name, JSON.stringify(entry.shape), entry.revision, entry.rowCount, entry.lastKey],
  );
}

export async function readCounters(query: Query, name: string) {
  const sql = "SELECT revision, row_count FROM topspin_collections WHERE name = ?";
  const [row] = await query(sql, [name]);
  return { revision: Number(row.revision), rowCount: Number(row.row_count) };
}

export async function readRevisions(query: Query): Promise<Map<string, number>> {
  const rows = await query("SELECT name, revision FROM topspin_collections");
  return new Map(rows.map(({ name, revision }) => [name as string, Number(revision)]));
}

/** The counter moves past a key that was given, but not past a huge one: that would use it up. */
export function keyCounterAfter(lastKey: bigint, key: unknown): bigint {
  const isAhead = Number.isSafeInteger(Number(key)) && Number(key) > lastKey;
  return isAhead ? BigInt(key as number) : lastKey;
}

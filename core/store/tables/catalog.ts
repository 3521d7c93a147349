// One row a collection, changed in the transaction of every write. Its lock puts the writers of
// all instances in a line, and its counters spare the list a count of the table.

import { type Engine, placeholders, type Query } from "../database.ts";
import type { Shape } from "./shape.ts";

export interface Counters {
  /** Grows with every write; 0 until the first. */
  revision: number;
  rowCount: number;
}

export interface Entry extends Counters {
  shape: Shape;
  /** The highest number given out as a key. It is never given out again. */
  lastKey: bigint;
}

const SELECT = "SELECT name, shape, revision, row_count, last_key FROM topspin_collections";

/**
 * Locks these collections, and those that refer to any of `referredTo`, until the transaction ends;
 * without `names`, all. Everyone takes their locks at once and in this order, so no two deadlock.
 */
export async function lockEntries(
  query: Query,
  engine: Engine,
  names?: string[],
  referredTo: string[] = [],
): Promise<Map<string, Entry>> {
  const conditions = [
    names ? `name IN (${placeholders(names.length)})` : "1 = 1",
    ...referredTo.map(() => "replace(shape, ?, '') <> shape"),
  ];
  // On SQLite a transaction holds the whole file.
  const lock = engine === "postgres" ? " ORDER BY name FOR UPDATE" : "";
  return entriesOf(
    await query(`${SELECT} WHERE ${conditions.join(" OR ")}${lock}`, [
      ...names ?? [],
      ...referredTo.map((name) => `"to":${JSON.stringify(name)}`),
    ]),
  );
}

export async function readEntries(query: Query): Promise<Map<string, Entry>> {
  return entriesOf(await query(SELECT));
}

function entriesOf(rows: Record<string, unknown>[]): Map<string, Entry> {
  return new Map(rows.map((row) => [row.name as string, {
    shape: JSON.parse(row.shape as string),
    revision: Number(row.revision),
    rowCount: Number(row.row_count),
    lastKey: row.last_key as bigint,
  }]));
}

export async function saveEntry(query: Query, name: string, entry: Entry): Promise<void> {
  await query(
    "INSERT INTO topspin_collections (name, shape, revision, row_count, last_key) " +
      "VALUES (?, ?, ?, ?, ?) ON CONFLICT (name) DO UPDATE SET shape = excluded.shape, " +
      "revision = excluded.revision, row_count = excluded.row_count, last_key = excluded.last_key",
    [name, JSON.stringify(entry.shape), entry.revision, entry.rowCount, entry.lastKey],
  );
}

export async function readCounters(query: Query): Promise<Map<string, Counters>> {
  const rows = await query("SELECT name, revision, row_count FROM topspin_collections");
  return new Map(rows.map((row) => [
    row.name as string,
    { revision: Number(row.revision), rowCount: Number(row.row_count) },
  ]));
}

/** The counter moves past a key that was given, but not past a huge one: that would use it up. */
export function keyCounterAfter(lastKey: bigint, key: unknown): bigint {
  const isAhead = Number.isSafeInteger(Number(key)) && Number(key) > lastKey;
  return isAhead ? BigInt(key as number) : lastKey;
}

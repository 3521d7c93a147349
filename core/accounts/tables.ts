import { createHash } from "node:crypto";
import type { Database, Parameter, Query } from "../store/database.ts";

const TABLES = [
  "topspin_accounts (name_key TEXT PRIMARY KEY, name TEXT NOT NULL, full_name TEXT NOT NULL, " +
  "roles TEXT NOT NULL, password TEXT NOT NULL)",
  "topspin_sessions (token TEXT PRIMARY KEY, name_key TEXT NOT NULL, password TEXT NOT NULL, " +
  "expires BIGINT NOT NULL)",
  "topspin_attempts (name_key TEXT PRIMARY KEY, attempts BIGINT NOT NULL, expires BIGINT NOT NULL)",
  "topspin_sign_outs (sign_in TEXT PRIMARY KEY, expires BIGINT NOT NULL)",
];

export async function createLoginTables(query: Query): Promise<void> {
  for (const table of TABLES) await query(`CREATE TABLE IF NOT EXISTS ${table}`);
}

/** A write of one statement. */
export function write(database: Database, sql: string, parameters: Parameter[]): ReturnType<Query> {
  return database.transaction((query) => query(sql, parameters));
}

export async function dropExpired(database: Database, table: string): Promise<void> {
  await write(database, `DELETE FROM ${table} WHERE expires <= ?`, [Date.now()]);
}

/** For what visitors send: any database can hold the result, and no one can read it back. */
export function digest(text: string): string {
  return createHash("sha256").update(text).digest("base64url");
}

/** A name is the same in any case: phones capitalise its first letter. */
export function keyOf(name: string): string {
  return digest(name.trim().normalize("NFKC").toLowerCase());
}

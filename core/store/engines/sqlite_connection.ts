// Loaded by every worker, so it imports nothing else.

import { DatabaseSync, type StatementSync } from "node:sqlite";
import type { Parameter, Rows } from "../database.ts";

export interface Statement {
  sql: string;
  parameters?: Parameter[];
  /** Without it, there is no time limit. */
  milliseconds?: number;
}

export interface Connecting {
  file: string;
  cacheKilobytes?: number;
}

export const OUT_OF_TIME = "The statement ran out of time";
/** Deno 2.5 lacks the functions by which a statement is stopped. */
export const CAN_STOP = "function" in DatabaseSync.prototype;

/** Prepared, so many characters of SQL take about 20 MB. */
const MAX_PREPARED = 300_000;
/**
 * node:sqlite cannot interrupt a statement, so about every 128th row asks whether time is up, and
 * then fails on a text that is no JSON. The function must not throw: Deno would loop for ever.
 */
const TIMED_WHERE = "WHERE (random() & 127 OR topspin_in_time() OR json('?')) AND";

export class SqliteConnection {
  readonly #prepared = new Map<string, StatementSync>();
  #database?: DatabaseSync;
  #preparedLength = 0;
  /** Deno 2.5 does not tell. */
  #isInTransaction = false;
  #deadline = Infinity;
  #isLate = false;

  constructor(private readonly connecting: Connecting) {}

  run({ sql, parameters = [], milliseconds = Infinity }: Statement): Rows {
    // Only closing is sure to free statements: the garbage collector does not know their size.
    if (this.#preparedLength > MAX_PREPARED && !this.#isInTransaction) this.close();
    const statement = this.#prepared.get(sql) ?? this.#prepare(sql);
    this.#deadline = performance.now() + milliseconds;
    this.#isLate = false;
    try {
      if (sql === "ROLLBACK") this.#isInTransaction = false;
      const rows = statement.all(...parameters);
      if (/^(BEGIN|COMMIT)/.test(sql)) this.#isInTransaction = sql !== "COMMIT";
      return rows;
    } catch (error) {
      throw this.#isLate ? new Error(OUT_OF_TIME) : error;
    }
  }

  close(): void {
    this.#database?.close();
    this.#database = undefined;
    this.#prepared.clear();
    this.#preparedLength = 0;
  }

  #prepare(sql: string): StatementSync {
    const statement = (this.#database ??= this.#open()).prepare(CAN_STOP ? timed(sql) : sql);
    statement.setReadBigInts(true);
    this.#prepared.set(sql, statement);
    this.#preparedLength += sql.length;
    return statement;
  }

  #open(): DatabaseSync {
    const { file, cacheKilobytes = 2000 } = this.connecting;
    const database = new DatabaseSync(file);
    try {
      database.exec(`PRAGMA synchronous = FULL; PRAGMA cache_size = -${cacheKilobytes}`);
    } catch (error) {
      database.close();
      throw error;
    }
    if (CAN_STOP) database.function("topspin_in_time", () => this.#checkClock());
    return database;
  }

  #checkClock(): number {
    this.#isLate = performance.now() > this.#deadline;
    return this.#isLate ? 0 : 1;
  }
}

function timed(sql: string): string {
  if (!/^\s*(SELECT|WITH|UPDATE|DELETE)\b/.test(sql)) return sql;
  return sql.replace(/'[^']*'|"[^"]*"|\bWHERE\b/g, (word) => word === "WHERE" ? TIMED_WHERE : word);
}

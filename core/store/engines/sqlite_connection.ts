// Loaded by every worker, so it imports nothing else.

import { DatabaseSync, type StatementSync } from "node:sqlite";
import type { Parameter, Rows } from "../database.ts";

export interface Statement {
  sql: string;
  parameters?: Parameter[];
  /** Without it, there is no time limit. */
  milliseconds?: number;
}

export const OUT_OF_TIME = "The statement ran out of time";
/** Deno 2.5 lacks the functions by which a statement is stopped. */
export const CAN_STOP = "function" in DatabaseSync.prototype;

const MAX_STATEMENTS = 200;
/**
 * node:sqlite cannot interrupt a statement, so about every 32nd row asks whether time is up, and
 * then fails on a text that is no JSON. The function must not throw: Deno would loop for ever.
 */
const TIMED_WHERE = "WHERE (random() & 31 OR topspin_in_time() OR json('?')) AND";

export class SqliteConnection {
  readonly #database: DatabaseSync;
  readonly #prepared = new Map<string, StatementSync>();
  #deadline = Infinity;
  #isLate = false;

  constructor(file: string) {
    this.#database = new DatabaseSync(file);
    if (!CAN_STOP) return;
    this.#database.function("topspin_in_time", () => {
      this.#isLate = performance.now() > this.#deadline;
      return this.#isLate ? 0 : 1;
    });
  }

  run({ sql, parameters = [], milliseconds = Infinity }: Statement): Rows {
    const statement = this.#prepared.get(sql) ?? this.#prepare(sql);
    this.#deadline = performance.now() + milliseconds;
    this.#isLate = false;
    try {
      return statement.all(...parameters);
    } catch (error) {
      throw this.#isLate ? new Error(OUT_OF_TIME) : error;
    }
  }

  close(): void {
    this.#database.close();
  }

  #prepare(sql: string): StatementSync {
    if (this.#prepared.size === MAX_STATEMENTS) this.#prepared.clear();
    const statement = this.#database.prepare(CAN_STOP ? timed(sql) : sql);
    statement.setReadBigInts(true);
    this.#prepared.set(sql, statement);
    return statement;
  }
}

function timed(sql: string): string {
  if (!/^\s*(SELECT|WITH|UPDATE|DELETE)\b/.test(sql)) return sql;
  return sql.replace(/'[^']*'|"[^"]*"|\bWHERE\b/g, (word) => word === "WHERE" ? TIMED_WHERE : word);
}

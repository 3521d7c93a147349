import { setImmediate } from "node:timers/promises";
import { type Parameter, type Rows, TimeLimitError } from "../database.ts";
import { within } from "./deadline.ts";
import { Lanes } from "./lanes.ts";
import { CAN_STOP, type SqliteConnection } from "./sqlite_connection.ts";
import { queryOn } from "./sqlite_failures.ts";
import type { SqliteThreads } from "./sqlite_threads.ts";

/** How long reads may hold this thread. */
const BRIEF_MILLISECONDS = 5;
const MAX_REMEMBERED = 500;

/**
 * Most reads take less time than a message to a worker. So each is tried here, briefly, and starts
 * again on a worker if it needs longer.
 */
export class SqliteReader {
  readonly #lanes = new Lanes({ ordinary: 2, express: 1 });
  /** Statements that could not be stopped in time, such as the read of a large file. */
  readonly #overrunning = new Set<string>();
  #heldMilliseconds = 0;

  constructor(
    private readonly connection: SqliteConnection,
    private readonly threads: SqliteThreads,
    private readonly limit: number,
  ) {}

  async read(sql: string, parameters?: Parameter[]): Promise<Rows> {
    const rows = CAN_STOP && !this.#overrunning.has(sql) && await this.#tryHere(sql, parameters);
    if (rows) return rows;
    const start = performance.now();
    const read = this.#lanes.run(
      this.limit,
      (limit) => this.threads.use((thread) => queryOn(thread, limit)(sql, parameters)),
    );
    // A statement that cannot be stopped keeps its thread, but not its caller.
    const result = await within(this.limit, read, () => new TimeLimitError());
    if (performance.now() - start < BRIEF_MILLISECONDS) this.#overrunning.delete(sql);
    return result;
  }

  async #tryHere(sql: string, parameters?: Parameter[]): Promise<Rows | undefined> {
    // Awaiting alone would let a loop of reads, such as an export, keep other requests out.
    if (this.#heldMilliseconds > BRIEF_MILLISECONDS) {
      await setImmediate();
      this.#heldMilliseconds = 0;
    }
    const start = performance.now();
    const rows = queryOn(this.connection, BRIEF_MILLISECONDS)(sql, parameters);
    const took = performance.now() - start;
    this.#heldMilliseconds += took;
    if (took > 4 * BRIEF_MILLISECONDS) {
      if (this.#overrunning.size === MAX_REMEMBERED) this.#overrunning.clear();
      this.#overrunning.add(sql);
    }
    try {
      return await rows;
    } catch (error) {
      if (!(error instanceof TimeLimitError)) throw error;
    }
  }
}

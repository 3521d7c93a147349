import { ENDING, homeURL } from "../../home.ts";
import type { Rows } from "../database.ts";
import type { Connecting, Statement } from "./sqlite_connection.ts";
import type { Answer, Order } from "./sqlite_worker.ts";

const WORKER = homeURL(`core/store/engines/sqlite_worker${ENDING}`);
/** A thread costs about 10 MB to keep, and 50 ms to start again. */
const IDLE_MILLISECONDS = 30_000;

/** A connection on a thread of its own. */
class SqliteThread {
  readonly #worker = new Worker(WORKER, { type: "module" });
  readonly #asked: PromiseWithResolvers<Rows>[] = [];
  crash?: Error;

  constructor(private readonly connecting: Connecting) {
    this.#worker.onmessage = ({ data }: MessageEvent<Answer>) => {
      const asked = this.#asked.shift();
      if ("rows" in data) asked?.resolve(data.rows);
      else asked?.reject(new Error(data.failure));
    };
    this.#worker.onerror = (event) => {
      // Or else the server would end with its worker.
      event.preventDefault();
      this.crash = new Error(`Cannot run SQLite's worker: ${event.message}`);
      for (const { reject } of this.#asked.splice(0)) reject(this.crash);
    };
  }

  run(statement: Statement): Promise<Rows> {
    return this.#ask({ connecting: this.connecting, statement });
  }

  async close(): Promise<void> {
    await this.#ask("close").catch(() => {});
    this.#worker.terminate();
  }

  #ask(order: Order): Promise<Rows> {
    if (this.crash) return Promise.reject(this.crash);
    this.#worker.postMessage(order);
    const asked = Promise.withResolvers<Rows>();
    this.#asked.push(asked);
    return asked.promise;
  }
}

/** Starts a thread when none is idle, and ends those that stay idle. */
export class SqliteThreads {
  readonly #idle: { thread: SqliteThread; timer: ReturnType<typeof setTimeout> }[] = [];
  #isClosed = false;

  constructor(private readonly connecting: Connecting) {}

  async use<T>(work: (thread: SqliteThread) => Promise<T>): Promise<T> {
    // The one used last, so that the others can end.
    const idle = this.#idle.pop();
    clearTimeout(idle?.timer);
    const thread = idle?.thread ?? new SqliteThread(this.connecting);
    try {
      return await work(thread);
    } finally {
      if (this.#isClosed || thread.crash) await thread.close();
      else {
        const timer = setTimeout(() => this.#idle.shift()!.thread.close(), IDLE_MILLISECONDS);
        this.#idle.push({ thread, timer });
      }
    }
  }

  /** A thread that is in use ends after its work. */
  async close(): Promise<void> {
    this.#isClosed = true;
    const idle = this.#idle.splice(0);
    for (const { timer } of idle) clearTimeout(timer);
    await Promise.all(idle.map(({ thread }) => thread.close()));
  }
}

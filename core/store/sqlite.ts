import { dirname } from "node:path";
import { DatabaseSync, type StatementSync } from "node:sqlite";
import { setTimeout as sleep } from "node:timers/promises";
import type { Database, Query } from "./database.ts";
import { UnavailableError } from "./refusal.ts";

const LOCK_WAIT_MILLISECONDS = 30_000;
const MAX_STATEMENTS = 500;
/** An import changes every index all over, and would write each page many times if it spilled. */
const WRITER_CACHE_KILOBYTES = 256 * 1024;

export async function openSqlite(file: string): Promise<Database> {
  await Deno.mkdir(dirname(file), { recursive: true });
  // Readers have a connection of their own, so that they never see a transaction half done.
  const [writer, reader] = [new DatabaseSync(file), new DatabaseSync(file)];
  const close = () => [reader, writer].forEach((connection) => connection.close());
  try {
    await whenUnlocked(() => writer.exec("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL"));
    await whenUnlocked(() => writer.exec(`PRAGMA cache_size = -${WRITER_CACHE_KILOBYTES}`));
  } catch (error) {
    close();
    throw error;
  }
  const [write, read] = [statementsOn(writer), statementsOn(reader)];
  let lastTransaction: Promise<unknown> = Promise.resolve();

  async function transact<T>(work: (query: Query) => Promise<T>): Promise<T> {
    await whenUnlocked(() => writer.exec("BEGIN IMMEDIATE"));
    try {
      const result = await work(write);
      writer.exec("COMMIT");
      return result;
    } catch (error) {
      // After some failures, such as a full disk, SQLite has rolled back by itself.
      await write("ROLLBACK").catch(() => {});
      throw error;
    } finally {
      writer.exec("PRAGMA shrink_memory");
    }
  }

  return {
    engine: "sqlite",
    query: read,
    transaction(work) {
      const result = lastTransaction.then(() => transact(work));
      lastTransaction = result.catch(() => {});
      return result;
    },
    // A transaction holds the whole file, and other processes are noticed by polling.
    lockSchema: () => Promise.resolve(),
    announce: () => Promise.resolve(),
    listen() {},
    pollMilliseconds: 1000,
    close: () => lastTransaction.then(close),
  };
}

function statementsOn(connection: DatabaseSync): Query {
  const statements = new Map<string, StatementSync>();
  return (sql, parameters = []) =>
    whenUnlocked(() => {
      if (!statements.has(sql)) {
        if (statements.size === MAX_STATEMENTS) statements.clear();
        const statement = connection.prepare(sql);
        statement.setReadBigInts(true);
        statements.set(sql, statement);
      }
      return statements.get(sql)!.all(...parameters);
    });
}

/** Waits for another process here, because SQLite's own waiting would stop the event loop. */
async function whenUnlocked<T>(attempt: () => T): Promise<T> {
  for (let waited = 0; waited < LOCK_WAIT_MILLISECONDS; waited += 10) {
    try {
      return attempt();
    } catch (error) {
      if (!/database is locked/.test(String(error))) throw error;
    }
    await sleep(10);
  }
  throw new UnavailableError("Another process keeps the SQLite file locked");
}

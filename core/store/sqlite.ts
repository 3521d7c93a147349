import { dirname } from "node:path";
import { type Database, type Query, TIME_LIMITS, type Work } from "./database.ts";
import { SqliteConnection } from "./engines/sqlite_connection.ts";
import { LOCK_WAIT_MILLISECONDS, queryOn, type Runner } from "./engines/sqlite_failures.ts";
import { SqliteReader } from "./engines/sqlite_reader.ts";
import { SqliteThreads } from "./engines/sqlite_threads.ts";
import { Turns } from "./engines/turns.ts";

/** Many rows change every index all over, and each page would be written many times if it spilled. */
const WRITER_CACHE_KILOBYTES = 48 * 1024;

/** node:sqlite is synchronous, so writes and slow reads run on workers. */
export async function openSqlite(file: string, { limits = TIME_LIMITS } = {}): Promise<Database> {
  await Deno.mkdir(dirname(file), { recursive: true });
  const connection = new SqliteConnection({ file });
  try {
    await queryOn(connection)("PRAGMA journal_mode = WAL");
  } catch (error) {
    connection.close();
    throw error;
  }
  const forWriting = { file, cacheKilobytes: WRITER_CACHE_KILOBYTES };
  const [readers, writers] = [new SqliteThreads({ file }), new SqliteThreads(forWriting)];
  const reader = new SqliteReader(connection, readers, limits.read);
  const writing = new Turns(1);

  return {
    engine: "sqlite",
    query: (sql, parameters) => reader.read(sql, parameters),
    transaction(work) {
      // The time in this line counts as waiting for the lock.
      const giveUp = Date.now() + LOCK_WAIT_MILLISECONDS;
      return writing.take(() =>
        writers.use(async (thread) => {
          await beginWriting(thread, giveUp - Date.now());
          return finish(queryOn(thread, limits.write), work);
        })
      );
    },
    setUp: (work) =>
      writing.take(async () => {
        const writer = new SqliteConnection(forWriting);
        try {
          await beginWriting(writer, LOCK_WAIT_MILLISECONDS);
          return await finish(queryOn(writer), work);
        } finally {
          writer.close();
        }
      }),
    snapshot: (work) =>
      readers.use(async (thread) => {
        await queryOn(thread)("BEGIN");
        return finish(queryOn(thread), work);
      }),
    // Other processes are noticed by polling.
    announce: () => Promise.resolve(),
    listen() {},
    pollMilliseconds: 1000,
    ping: async () => void await queryOn(connection, undefined, 2000)("PRAGMA schema_version"),
    close: () =>
      writing.take(async () => {
        await Promise.all([readers.close(), writers.close()]);
        connection.close();
      }),
  };
}

function beginWriting(writer: Runner, lockWait: number): Promise<unknown> {
  return queryOn(writer, undefined, lockWait)("BEGIN IMMEDIATE");
}

/** Does the work of a transaction that has begun, and ends it. */
async function finish<T>(query: Query, work: Work<T>): Promise<T> {
  try {
    const result = await work(query);
    await query("COMMIT");
    return result;
  } catch (error) {
    // After some failures, such as a full disk, SQLite has rolled back by itself.
    await query("ROLLBACK").catch(() => {});
    throw error;
  }
}

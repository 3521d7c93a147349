// A pooler in transaction mode hands each transaction to another session. So nothing here outlives
// a transaction: no prepared statement, no setting and no lock.

import postgres, { type ISql, type Sql } from "postgres";
import type { Log } from "../site/site.ts";
import { type Database, type Query, TIME_LIMITS, type TimeLimits } from "./database.ts";
import { Lanes } from "./engines/lanes.ts";
import { rethrow } from "./engines/postgres_failures.ts";
import { Watchdog } from "./engines/postgres_watchdog.ts";

const CHANNEL = "topspin_changes";
/** Any number, as long as every version of Topspin uses the same: "Tops" in ASCII. */
const SCHEMA_LOCK = 0x546f7073;
const READERS = { ordinary: 4, express: 2 };

type Types = { bigint: bigint };

export interface PostgresOptions {
  log?: Log;
  limits?: TimeLimits;
}

export function openPostgres(
  url: string,
  { log, limits = TIME_LIMITS }: PostgresOptions = {},
): Database {
  // Writers of one collection wait for each other, and must not take the readers' connections.
  const readers = openPool(url, { max: READERS.ordinary + READERS.express });
  const writers = openPool(url, { max: 3 });
  const probe = openPool(url, { max: 1, query_timeout: 4, cancel_timeout: 1 });
  const watchdog = new Watchdog(() => probe`SELECT 1`.catch(rethrow));
  const lanes = new Lanes(READERS);
  let isClosed = false;
  let isEncodingKnown = false;
  let retry: ReturnType<typeof setTimeout> | undefined;

  function listen(hear: () => void): void {
    // Once it has succeeded, the driver listens again by itself after a lost connection.
    readers.listen(CHANNEL, hear, hear).catch(() => {
      if (!isClosed) retry = setTimeout(listen, 1000, hear);
    });
  }

  return {
    engine: "postgres",
    query: (text, parameters) =>
      watchdog.watch((signal) =>
        lanes.run(limits.read, (limit) => queryOn(readers, limit, signal)(text, parameters))
      ),
    transaction: (work) =>
      watchdog.watch((signal) =>
        transact(writers, "", async (sql) => {
          const result = await work(queryOn(sql, limits.write, signal));
          // The visitor has been told that it failed, so it must not commit after all.
          signal.throwIfAborted();
          return result;
        })
      ),
    setUp: (work) =>
      transact(writers, "", async (sql) => {
        const query = queryOn(sql);
        await query(`SELECT pg_advisory_xact_lock(${SCHEMA_LOCK})`);
        if (log && !isEncodingKnown) await warnOfEncoding(query, log);
        isEncodingKnown = true;
        return work(query);
      }),
    snapshot: (work) =>
      transact(writers, "ISOLATION LEVEL REPEATABLE READ READ ONLY", (sql) => work(queryOn(sql))),
    announce: async (query) => void await query(`NOTIFY ${CHANNEL}`),
    listen,
    // For a pooler that does not pass notifications on.
    pollMilliseconds: 2000,
    ping: () => watchdog.ping(),
    async close() {
      isClosed = true;
      clearTimeout(retry);
      await Promise.all([readers, writers, probe].map((pool) => pool.end({ timeout: 3 })));
    },
  };
}

function openPool(url: string, options: Record<string, number>): Sql<Types> {
  const saysHow = /[?&]ssl(mode|rootcert|cert|key)?=/.test(url) ||
    Deno.env.get("PGSSLMODE") || Deno.env.get("PGSSL");
  return postgres(url, {
    ssl: saysHow ? undefined : "prefer",
    prepare: false,
    // No statement waits behind another on its connection.
    max_pipeline: 1,
    types: { bigint: postgres.BigInt },
    onnotice: () => {},
    connect_timeout: 10,
    queue_timeout: 60,
    idle_timeout: 60,
    backoff: (attempt) => Math.min(0.05 * 2 ** attempt, 2),
    connection: { application_name: "topspin" },
    ...options,
  });
}

function transact<T>(pool: Sql<Types>, mode: string, work: (sql: ISql<Types>) => Promise<T>) {
  return pool.begin(mode, async (sql) => {
    // An instance that freezes in a transaction must not keep the others out for ever.
    await sql`SET LOCAL idle_in_transaction_session_timeout = '2min'`;
    return { result: await work(sql) };
  }).then(({ result }) => result, rethrow);
}

function queryOn(sql: ISql<Types>, milliseconds?: number, signal?: AbortSignal): Query {
  return async (text, parameters = []) => {
    signal?.throwIfAborted();
    let count = 0;
    const statement = sql.unsafe(text.replaceAll("?", () => `$${++count}`), parameters);
    const cancel = () => Promise.resolve(statement.cancel()).catch(() => {});
    const timer = milliseconds === undefined ? undefined : setTimeout(cancel, milliseconds);
    signal?.addEventListener("abort", cancel);
    try {
      return await statement.catch(rethrow);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener("abort", cancel);
    }
  };
}

async function warnOfEncoding(query: Query, log: Log): Promise<void> {
  const [{ server_encoding: encoding }] = await query("SHOW server_encoding");
  if (encoding === "UTF8") return;
  const message = `Found a database in ${encoding}, wanted UTF8: it cannot hold every text. ` +
    "Back it up, and restore it into one made with ENCODING 'UTF8'";
  log({ level: "warning", message });
}

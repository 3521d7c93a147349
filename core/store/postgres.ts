import postgres, { type ISql } from "postgres";
import type { Database, Query } from "./database.ts";
import { UnavailableError } from "./refusal.ts";

const CHANNEL = "topspin_changes";
/** Any number, as long as every version of Topspin uses the same: "Tops" in ASCII. */
const SCHEMA_LOCK = 0x546f7073;
/** SQLSTATE classes that say nothing about the statement: connection, resources, shutdown. */
const OUTAGE = /^(08|53|57|25P03)/;

export function openPostgres(url: string): Database {
  const pool = (max: number) =>
    postgres(url, {
      max,
      types: { bigint: postgres.BigInt },
      onnotice: () => {},
      connect_timeout: 10,
      queue_timeout: 60,
      idle_timeout: 60,
      backoff: (attempt) => Math.min(0.05 * 2 ** attempt, 2),
      connection: { application_name: "topspin" },
    });
  // Writers of one collection wait for each other, and must not take the readers' connections.
  const [readers, writers] = [pool(6), pool(3)];
  let isClosed = false;
  let retry: ReturnType<typeof setTimeout> | undefined;

  function listen(hear: () => void): void {
    // Once it has succeeded, the driver listens again by itself after a lost connection.
    readers.listen(CHANNEL, hear, hear).catch(() => {
      if (!isClosed) retry = setTimeout(listen, 1000, hear);
    });
  }

  return {
    engine: "postgres",
    query: (text, parameters) => queryOn(readers)(text, parameters).catch(rethrow),
    transaction: <T>(work: (query: Query) => Promise<T>) =>
      writers.begin(async (sql) => {
        // An instance that freezes in a transaction must not keep the others out for ever.
        await sql`SET LOCAL idle_in_transaction_session_timeout = '2min'`;
        return { result: await work(queryOn(sql)) };
      }).then(({ result }) => result, rethrow),
    lockSchema: async (query) => void await query(`SELECT pg_advisory_xact_lock(${SCHEMA_LOCK})`),
    announce: async (query) => void await query(`NOTIFY ${CHANNEL}`),
    listen,
    // For a pooler that does not pass notifications on.
    pollMilliseconds: 15_000,
    async close() {
      isClosed = true;
      clearTimeout(retry);
      await Promise.all([readers.end({ timeout: 3 }), writers.end({ timeout: 3 })]);
    },
  };
}

function queryOn(sql: ISql<{ bigint: bigint }>): Query {
  return async (text, parameters = []) => {
    let count = 0;
    const numbered = text.replaceAll("?", () => `$${++count}`);
    return await sql.unsafe(numbered, parameters, { prepare: parameters.length > 0 });
  };
}

function rethrow(error: Error & { code?: string }): never {
  const isOutage = error instanceof postgres.PostgresError
    ? OUTAGE.test(error.code)
    : /^(E[A-Z_]+|CONNECT\w+|QUEUE_TIMEOUT)$/.test(error.code ?? "") &&
      !error.code?.startsWith("ERR_");
  throw isOutage ? new UnavailableError(error.message || error.code, { cause: error }) : error;
}

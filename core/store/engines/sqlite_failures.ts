import { setTimeout as sleep } from "node:timers/promises";
import { type Query, type Rows, StorageFullError, TimeLimitError } from "../database.ts";
import { UnavailableError } from "../refusal.ts";
import { OUT_OF_TIME, type Statement } from "./sqlite_connection.ts";

export const LOCK_WAIT_MILLISECONDS = 30_000;

/** A connection, on this thread or another. */
export interface Runner {
  run(statement: Statement): Rows | Promise<Rows>;
}

/** Waits for another process here, because SQLite's own waiting would hold the thread. */
export function queryOn(
  runner: Runner,
  milliseconds?: number,
  lockWait = LOCK_WAIT_MILLISECONDS,
): Query {
  return async (sql, parameters) => {
    const giveUp = Date.now() + lockWait;
    do {
      try {
        return await runner.run({ sql, parameters, milliseconds });
      } catch (error) {
        if (!/database is locked/.test(String(error))) throw explained(error as Error);
      }
      await sleep(10);
    } while (Date.now() < giveUp);
    throw new UnavailableError("Another process keeps the SQLite file locked");
  };
}

function explained(cause: Error): Error {
  const { message } = cause;
  if (message.includes(OUT_OF_TIME)) return new TimeLimitError();
  if (/disk is full/.test(message)) return new StorageFullError();
  const isOutage = /disk I\/O error|readonly database|unable to open|is malformed/.test(message);
  return isOutage ? new UnavailableError(message, { cause }) : cause;
}

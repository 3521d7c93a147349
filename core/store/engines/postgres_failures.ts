import postgres from "postgres";
import { StorageFullError, TimeLimitError } from "../database.ts";
import { Refusal, UnavailableError } from "../refusal.ts";

/** SQLSTATEs that say nothing about the statement: connection, resources, shutdown, deadlock. */
const OUTAGE = /^(08|53|57|58|25P03|25006|40P01)/;
/** The system's codes and the driver's own, but not Node's `ERR_…`, which are mistakes. */
const NO_CONNECTION = /^(E(?!RR_)[A-Z_]+|CONNECT\w+|QUE(UE|RY)_TIMEOUT|CANCEL_UNANSWERED)$/;

/** Throws what the rest of the store knows, in place of the driver's error. */
export function rethrow(cause: Error & { code?: string }): never {
  const { code = "", message } = cause;
  if (code === "57014") throw new TimeLimitError();
  if (code === "53100") throw new StorageFullError();
  if (code === "22P05") throw unknownCharacter(message);
  const isOutage = (cause instanceof postgres.PostgresError ? OUTAGE : NO_CONNECTION).test(code);
  throw isOutage ? new UnavailableError(message || code, { cause }) : cause;
}

/** The server names the character by its bytes, in any language. */
function unknownCharacter(message: string): Refusal {
  const character = new TextDecoder()
    .decode(Uint8Array.from(message.match(/0x[\da-f]{2}/g) ?? [], Number));
  return new Refusal(
    422,
    `The database cannot hold the character "${character}", because its encoding is not UTF8`,
  );
}

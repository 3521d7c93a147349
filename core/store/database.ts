import { UnavailableError } from "./refusal.ts";

export type Engine = "sqlite" | "postgres";
export type Parameter = string | number | bigint | Uint8Array | null;
export type Rows = Record<string, unknown>[];

/** Runs one statement, with `?` for each parameter. 64-bit integers come back as `bigint`. */
export type Query = (sql: string, parameters?: Parameter[]) => Promise<Rows>;
export type Work<T> = (query: Query) => Promise<T>;

/** What differs between SQLite and PostgreSQL. Everything else is SQL that both understand. */
export interface Database {
  readonly engine: Engine;
  /**
   * Reads what is committed, within a time limit and without holding up other reads. SQLite looks
   * at the clock in each `WHERE`, so a statement over many rows needs one, be it `WHERE 1 = 1`.
   */
  query: Query;
  /** Resolves once the work is on disk; if it throws, nothing of it remains. */
  transaction<T>(work: Work<T>): Promise<T>;
  /**
   * A transaction for before visitors are served: one instance at a time, with no time limit. On
   * SQLite it holds this thread, which spares a cold start a worker.
   */
  setUp<T>(work: Work<T>): Promise<T>;
  /** Reads that all see the same moment, with no time limit. Writers do not wait for them. */
  snapshot<T>(work: Work<T>): Promise<T>;
  /** Tells the listeners of other instances, if the transaction commits. */
  announce(query: Query): Promise<void>;
  /** `hear` is called after an announcement, and whenever one may have been missed. */
  listen(hear: () => void): void;
  /** How often to look for changes that no announcement told of. */
  readonly pollMilliseconds: number;
  /** Rejects within seconds unless the database answers. */
  ping(): Promise<void>;
  close(): Promise<void>;
}

/** The milliseconds that one statement may take. */
export interface TimeLimits {
  read: number;
  write: number;
}

export const TIME_LIMITS: TimeLimits = { read: 10_000, write: 30_000 };

export class TimeLimitError extends UnavailableError {
  override name = "TimeLimitError";
  override message = "This takes the database too long. Narrow it down, or try again later";
}

export class StorageFullError extends UnavailableError {
  override name = "StorageFullError";
  override message = "Nothing was saved. The database's disk is full";
}

export function binaryType(engine: Engine): string {
  return engine === "postgres" ? "BYTEA" : "BLOB";
}

/** `?, ?, ?` */
export function placeholders(count: number): string {
  return Array(count).fill("?").join(", ");
}

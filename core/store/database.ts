export type Parameter = string | number | bigint | null;

/** Runs one statement, with `?` for each parameter. 64-bit integers come back as `bigint`. */
export type Query = (sql: string, parameters?: Parameter[]) => Promise<Record<string, unknown>[]>;

/** What differs between SQLite and PostgreSQL. Everything else is SQL that both understand. */
export interface Database {
  readonly engine: "sqlite" | "postgres";
  /** Reads what is committed. */
  query: Query;
  /** Resolves once the work is on disk; if it throws, nothing of it remains. */
  transaction<T>(work: (query: Query) => Promise<T>): Promise<T>;
  /** Makes other instances wait here until the transaction ends. */
  lockSchema(query: Query): Promise<void>;
  /** Tells the listeners of other instances, if the transaction commits. */
  announce(query: Query): Promise<void>;
  /** `hear` is called after an announcement, and whenever one may have been missed. */
  listen(hear: () => void): void;
  /** How often to look for changes that no announcement told of. */
  readonly pollMilliseconds: number;
  close(): Promise<void>;
}

/** `?, ?, ?` */
export function placeholders(count: number): string {
  return Array(count).fill("?").join(", ");
}

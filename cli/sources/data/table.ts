import type { Notation } from "../../../core/csv/notation.ts";

/** A table of a file or a database, as it is there. */
export interface SourceTable {
  name: string;
  columns: SourceColumn[];
  /** Reads it anew. A value is JSON's, a `bigint` or bytes; an empty one is `null`. */
  rows(): Iterable<unknown[]>;
  /** For CSV, where every value is text: how numbers and dates are written. */
  notation?: Notation;
  /** What a database declares. For a file it is guessed. */
  declared?: Declarations;
}

export interface SourceColumn {
  name: string;
  /** The way to it, in nested JSON. */
  path?: string[];
  /** As declared, such as `DECIMAL(10,2)`. */
  sqlType?: string;
  isRequired?: boolean;
  defaultValue?: unknown;
  isCreationTime?: boolean;
  choices?: string[];
}

/** Columns are named by their place in the table. */
export interface Declarations {
  key: number[];
  unique: number[][];
  references: {
    columns: number[];
    table: string;
    /** None means the table's key. */
    targets: string[];
    onDelete?: "cascade" | "clear";
  }[];
}

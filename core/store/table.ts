// How a collection lies in the database. Names, column types and `fold` are all part of the stored
// format: changing one needs a new format number and a migration.

import { createHash } from "node:crypto";
import { parseJson, stringifyJson } from "../data/json.ts";
import { normalized } from "../data/normalize.ts";
import { setValueAt, type Values } from "../data/values.ts";
import { type Database, type Parameter, placeholders, type Query } from "./database.ts";
import type { Kind } from "./field.ts";
import type { Row } from "./row.ts";
import { emptyOf, exactInteger } from "./value.ts";

/** The part of a definition that decides how rows are stored. */
export interface Shape {
  key: string;
  fields: { id: string; kind: Kind }[];
}

/** Text is ordered by this many characters, because an index entry of PostgreSQL is limited. */
const ORDER_LENGTH = 200;
/** Below the limits of both databases. */
const MAX_PARAMETERS = 5000;

const SQL_TYPES: Partial<Record<Kind, string>> = {
  integer: "BIGINT",
  boolean: "BIGINT",
  number: "DOUBLE PRECISION",
};

/** Text without case and accents, for ordering and searching alike on both databases. */
export function fold(text: string): string {
  return normalized(text, "NFKD").replace(/[\u0300-\u036f]/g, "").toLowerCase()
    .replaceAll("ß", "ss").replaceAll("ς", "σ");
}

/** A plain name stays as it is. Any other gets a hash, so that no two ever meet. */
function sqlName(name: string): string {
  if (name.length <= 40 && /^[a-z][a-z\d]*(_[a-z\d]+)*$/.test(name)) return name;
  const hash = createHash("sha256").update(name).digest("hex").slice(0, 12);
  return `${name.toLowerCase().replace(/[^a-z\d]/g, "_").slice(0, 30)}__${hash}`;
}

/** One field in SQL. */
export class Column {
  readonly name: string;
  /** The quoted name. */
  readonly sql: string;
  /** For text: the column beside it that holds the folded text. */
  readonly folded?: string;
  /** What rows are ordered by, and what is indexed. Lists and JSON have no order. */
  readonly order?: string;

  constructor(readonly id: string, readonly kind: Kind) {
    this.name = sqlName(id);
    this.sql = `"${this.name}"`;
    if (kind === "text") this.folded = `"${this.name}__folded"`;
    if (this.folded) this.order = `substr(${this.folded}, 1, ${ORDER_LENGTH})`;
    else if (kind !== "list" && kind !== "json") this.order = this.sql;
  }

  get stored(): string[] {
    return this.folded ? [this.sql, this.folded] : [this.sql];
  }

  declarations(engine: Database["engine"]): string[] {
    // Bytewise, as in SQLite, whatever the locale of the server.
    const type = SQL_TYPES[this.kind] ?? (engine === "postgres" ? 'TEXT COLLATE "C"' : "TEXT");
    // An instance that does not know a new column yet leaves it to the default.
    const rule = this.kind === "boolean" ? " NOT NULL DEFAULT 0" : "";
    return this.stored.map((name) => `${name} ${type}${rule}`);
  }

  encode(value: unknown): Parameter {
    if (this.kind === "boolean") return value ? 1n : 0n;
    if (value === null || (this.kind === "list" && !(value as unknown[]).length)) return null;
    if (this.kind === "integer") return BigInt(value as number);
    return this.order ? value as Parameter : stringifyJson(value);
  }

  /** A parameter for each of `stored`. */
  encodeStored(value: unknown): Parameter[] {
    const encoded = this.encode(value);
    return this.folded ? [encoded, encoded && fold(encoded as string)] : [encoded];
  }

  /** What `order` gives for a value. */
  encodeOrder(value: unknown): Parameter {
    if (!this.folded || value === null) return this.encode(value);
    return [...fold(value as string).slice(0, 2 * ORDER_LENGTH)].slice(0, ORDER_LENGTH).join("");
  }

  decode(stored: unknown): unknown {
    if (stored === null) return emptyOf(this.kind);
    if (this.kind === "boolean") return Boolean(stored);
    if (this.kind === "integer") return exactInteger(stored as bigint);
    return this.order ? stored : parseJson(stored as string);
  }
}

export class Table {
  readonly sql: string;
  readonly columns: Column[];
  readonly key: Column;
  /** Reads every field, up to where the conditions go. */
  readonly select: string;

  constructor(readonly collection: string, shape: Shape) {
    this.sql = `"topspin_rows_${sqlName(collection)}"`;
    this.columns = shape.fields.map(({ id, kind }) => new Column(id, kind));
    this.key = this.column(shape.key)!;
    this.select = `SELECT ${this.columns.map(({ sql }) => sql).join(", ")} FROM ${this.sql}`;
  }

  column(id: string): Column | undefined {
    return this.columns.find((column) => column.id === id);
  }

  /** A selected row as the API shows it. */
  record(selected: Record<string, unknown>): Values {
    const record: Values = {};
    for (const column of this.columns) {
      setValueAt(record, column.id, column.decode(selected[column.name]));
    }
    return record;
  }

  async create(query: Query, engine: Database["engine"], name = this.sql): Promise<void> {
    const columns = this.columns.flatMap((column) => column.declarations(engine)).join(", ");
    await query(`CREATE TABLE ${name} (${columns}, PRIMARY KEY (${this.key.sql}))`);
  }

  /** An index for each order that the list can be asked for; filters use the same ones. */
  async index(query: Query, engine: Database["engine"], columns = this.columns): Promise<void> {
    const nulls = engine === "postgres" ? " NULLS FIRST" : "";
    for (const { id, order } of columns) {
      if (!order || order === this.key.sql) continue;
      const name = `"topspin_by_${sqlName(`${this.collection}/${id}`)}"`;
      await query(`CREATE INDEX ${name} ON ${this.sql} (${order}${nulls}, ${this.key.sql})`);
    }
  }

  async insert(query: Query, rows: Row[], name = this.sql): Promise<void> {
    const stored = this.columns.flatMap((column) => column.stored);
    const size = Math.floor(MAX_PARAMETERS / stored.length);
    for (let start = 0; start < rows.length; start += size) {
      const batch = rows.slice(start, start + size);
      const tuples = Array(batch.length).fill(`(${placeholders(stored.length)})`).join(", ");
      const parameters: Parameter[] = [];
      for (const row of batch) {
        for (const column of this.columns) {
          parameters.push(...column.encodeStored(row.get(column.id)));
        }
      }
      await query(`INSERT INTO ${name} (${stored.join(", ")}) VALUES ${tuples}`, parameters);
    }
  }
}

import { parseExactJson, stringifyJson } from "../../data/json.ts";
import { fromUnits, toUnits } from "../../types/decimal.ts";
import { fold, textKey } from "../../types/order.ts";
import type { Engine, Parameter } from "../database.ts";
import type { Kind } from "../field.ts";
import { emptyOf } from "../value.ts";
import type { StoredField } from "./shape.ts";

/** Text is ordered by this many characters, because an index entry of PostgreSQL is limited. */
const ORDER_LENGTH = 200;

const SQL_TYPES: Partial<Record<Kind, string>> = {
  integer: "BIGINT",
  decimal: "BIGINT",
  boolean: "BIGINT",
  number: "DOUBLE PRECISION",
};

export function sqlType(kind: Kind, engine: Engine): string {
  // Bytewise, as in SQLite, whatever the locale of the server.
  return SQL_TYPES[kind] ?? (engine === "postgres" ? 'TEXT COLLATE "C"' : "TEXT");
}

/** One field in SQL. */
export class Column {
  readonly kind: Kind;
  readonly name: string;
  /** The quoted name. */
  readonly sql: string;
  /** For text: the column beside it that is searched. */
  readonly folded?: string;
  /** What rows are ordered by, and what is indexed. Lists, files and JSON have no order. */
  readonly order?: string;
  /** All of its columns. */
  readonly stored: string[];

  /** `id` is what rows hold its value under. */
  constructor(readonly id: string, readonly field: StoredField) {
    const { kind, name, digits, to } = field;
    this.kind = kind;
    // With the scale in the name, no reader can take cents for euros.
    this.name = kind === "decimal" ? `${name}__e${digits}` : name;
    this.sql = `"${this.name}"`;
    if (kind === "text" && !to) {
      [this.folded, this.order] = [`"${name}__folded"`, `"${name}__order"`];
    } else if (!["list", "file", "json"].includes(kind)) this.order = this.sql;
    this.stored = this.folded ? [this.sql, this.folded, this.order!] : [this.sql];
  }

  /** For a list: a column that holds one of its items. */
  get item(): Column {
    return new Column(this.id, {
      ...this.field,
      name: "target",
      kind: this.field.itemKind ?? "text",
    });
  }

  declarations(engine: Engine): string[] {
    // An instance that does not know a new column yet leaves it to the default.
    const rule = this.kind === "boolean" ? " NOT NULL DEFAULT 0" : "";
    return this.stored.map((name) => `${name} ${sqlType(this.kind, engine)}${rule}`);
  }

  encode(value: unknown = null): Parameter {
    if (this.kind === "boolean") return value ? 1n : 0n;
    if (value === null || (this.kind === "list" && !(value as unknown[]).length)) return null;
    if (this.kind === "integer") return BigInt(value as number);
    if (this.kind === "decimal") return toUnits(value, this.field.digits!)!;
    return this.order ? value as Parameter : stringifyJson(value);
  }

  /** A parameter for each of `stored`. */
  encodeStored(value: unknown): Parameter[] {
    const encoded = this.encode(value);
    if (!this.folded) return [encoded];
    return [encoded, encoded && fold(encoded as string), this.encodeOrder(encoded)];
  }

  /** What `order` holds for a value. */
  encodeOrder(value: unknown): Parameter {
    if (!this.folded || value === null) return this.encode(value);
    const key = textKey((value as string).slice(0, 4 * ORDER_LENGTH).toWellFormed());
    return key.length > ORDER_LENGTH ? [...key].slice(0, ORDER_LENGTH).join("") : key;
  }

  /** A computed number may come as text from PostgreSQL, and beyond 64 bits as a double from SQLite. */
  decode(stored: unknown): unknown {
    if (stored === null) return emptyOf(this.kind);
    if (this.kind === "boolean") return Boolean(stored);
    if (this.kind === "number") return Number(stored);
    if (this.kind === "integer" || this.kind === "decimal") {
      if (typeof stored === "number" && !Number.isFinite(stored)) return null;
      const units = BigInt(typeof stored === "number" ? Math.round(stored) : stored as bigint);
      const isSmall = this.kind === "integer" && Number.isSafeInteger(Number(units));
      return isSmall ? Number(units) : fromUnits(units, this.field.digits ?? 0);
    }
    return this.order ? stored : parseExactJson(stored as string);
  }
}

// How a collection lies in the database. Names, column types and the texts that are searched and
// ordered by are all part of the stored format: changing one needs a new number and a migration.

import { type Engine, type Parameter, placeholders, type Query } from "../database.ts";
import type { Definition } from "../definition.ts";
import type { Field } from "../field.ts";
import type { Row } from "../row.ts";
import { formOf } from "../value.ts";
import { Column, sqlType } from "./column.ts";
import { bind, fieldNamed, isSameForm, type Shape, sqlName } from "./shape.ts";

/** Below the limits of both databases. */
const MAX_PARAMETERS = 5000;

export class Table {
  readonly sql: string;
  /** All that is stored, whether the definition names it or not. */
  readonly columns: Column[];
  readonly key: Column;
  /** The lists of references. Each is kept a second time, in a table that can be searched. */
  readonly linked: Column[];
  readonly #byField = new Map<string, Column>();

  constructor(readonly collection: string, readonly shape: Shape, definition?: Definition) {
    this.sql = `"topspin_rows_${sqlName(collection)}"`;
    const bound = definition ? [...bind(definition, shape.fields)] : [];
    this.columns = shape.fields.map((stored) => {
      const field = bound.find((pair) => pair[1] === stored)?.[0];
      // No request can spell the id of a column that the definition does not name.
      const column = new Column(field?.id ?? `\0${stored.name}`, stored);
      if (field) this.#byField.set(field.id, column);
      return column;
    });
    this.key = this.named(shape.keyName)!;
    this.linked = this.columns.filter(({ kind, field }) => kind === "list" && field.to);
    for (const field of definition?.fields.filter(({ formula }) => formula !== undefined) ?? []) {
      const { id } = field;
      this.#byField.set(id, new Column(id, { id, name: "computed", ...formOf(field) }));
    }
  }

  /** That of a formula is not stored, and only reads and writes values. */
  column({ id }: Pick<Field, "id">): Column {
    return this.#byField.get(id)!;
  }

  /** What is stored, though the definition does not name it. */
  get unnamed(): Column[] {
    return this.columns.filter(({ id }) => !this.#byField.has(id));
  }

  named(name: string): Column | undefined {
    return this.columns.find(({ field }) => field.name === name);
  }

  /** Whether it can still be written to, now that this is what is stored. */
  fits(shape: Shape): boolean {
    return shape.keyName === this.shape.keyName &&
      this.columns.every(({ field }) => isSameForm(field, fieldNamed(shape, field.name)));
  }

  /** The name of something that belongs to this table, such as an index. */
  nameOf(what: string, ...columns: Column[]): string {
    const parts = [this.collection, ...columns.map(({ field }) => field.name)];
    return `topspin_${what}_${sqlName(parts.join("/"))}`;
  }

  linksOf(column: Column): string {
    return `"${this.nameOf("links", column)}"`;
  }

  row(selected: Record<string, unknown>): Row {
    return new Map(this.columns.map((column) => [column.id, column.decode(selected[column.name])]));
  }

  async create(query: Query, engine: Engine, name = this.sql): Promise<void> {
    const parts = [
      ...this.columns.flatMap((column) => column.declarations(engine)),
      "topspin_import BIGINT",
      // SQLite's search index knows a row by a number, which must outlast a VACUUM or a dump.
      ...engine === "sqlite"
        ? ["topspin_row INTEGER PRIMARY KEY", `UNIQUE (${this.key.sql})`]
        : [`PRIMARY KEY (${this.key.sql})`],
    ];
    await query(`CREATE TABLE ${name} (${parts.join(", ")})`);
    for (const column of this.linked) await this.createLinks(query, engine, column);
  }

  async createLinks(query: Query, engine: Engine, column: Column): Promise<void> {
    await query(
      `CREATE TABLE ${this.linksOf(column)} (owner ${sqlType(this.key.kind, engine)}, ` +
        `target ${sqlType(column.item.kind, engine)}, PRIMARY KEY (owner, target))`,
    );
  }

  /** `importOf` gives the id of the import that has brought a row. */
  async insert(
    query: Query,
    rows: Row[],
    importOf: (index: number) => Parameter = () => null,
    name = this.sql,
  ) {
    const tuples = rows.map((row, index) => {
      const tuple: Parameter[] = [];
      for (const column of this.columns) tuple.push(...column.encodeStored(row.get(column.id)));
      tuple.push(importOf(index));
      return tuple;
    });
    await insertInto(
      query,
      name,
      [...this.columns.flatMap(({ stored }) => stored), "topspin_import"],
      tuples,
    );
    for (const column of this.linked) await this.link(query, column, rows);
  }

  async link(query: Query, column: Column, rows: Row[]): Promise<void> {
    const { key } = this;
    const { item } = column;
    const tuples = rows.flatMap((row) =>
      (row.get(column.id) as unknown[] ?? [])
        .map((target) => [key.encode(row.get(key.id)), item.encode(target)])
    );
    // An instance that does not know this list yet leaves its links behind when it deletes a row.
    await insertInto(
      query,
      this.linksOf(column),
      ["owner", "target"],
      tuples,
      "ON CONFLICT DO NOTHING",
    );
  }
}

export async function insertInto(
  query: Query,
  table: string,
  columns: string[],
  tuples: Parameter[][],
  ending = "",
): Promise<void> {
  const most = MAX_PARAMETERS / columns.length;
  for (let start = 0, size = 0; start < tuples.length; start += size) {
    // Powers of two make few statements. SQLite keeps each, and a large one takes half a megabyte.
    size = 2 ** Math.floor(Math.log2(Math.min(most, tuples.length - start)));
    const batch = tuples.slice(start, start + size);
    const values = Array(batch.length).fill(`(${placeholders(columns.length)})`).join(", ");
    await query(
      `INSERT INTO ${table} (${columns.join(", ")}) VALUES ${values} ${ending}`,
      batch.flat(),
    );
  }
}

import { asText, stringifyJson } from "../data/json.ts";
import { valueAt, type Values } from "../data/values.ts";
import { type Entry, keyCounterAfter } from "./catalog.ts";
import { placeholders, type Query } from "./database.ts";
import { type Definition, isNumbered } from "./definition.ts";
import type { Field } from "./field.ts";
import { readRecord } from "./reader.ts";
import { Refusal } from "./refusal.ts";
import { type Extent, type Row, rowOrRefusal } from "./row.ts";
import type { Table } from "./table.ts";
import { exactInteger, isEmpty, isSameValue } from "./value.ts";

const LOOKUP_SIZE = 500;

/** A row whose value for a unique field is stored already. */
export interface Duplicate {
  index: number;
  field: Field;
}

/**
 * The writes of one transaction. It holds the collection's lock, so what it has read stays true
 * until it ends.
 */
export class Writer {
  constructor(
    private readonly query: Query,
    private readonly table: Table,
    private readonly definition: Definition,
    private readonly entry: Entry,
  ) {}

  async create(given: Row): Promise<Values> {
    const row = rowOrRefusal(this.definition, given, "whole");
    refuseDuplicates(await this.duplicatesAmong([row]));
    await this.insert([row]);
    return readRecord(this.query, this.table, row.get(this.table.key.id));
  }

  async change(key: unknown, given: Row, extent: Extent, seen?: Row): Promise<Values> {
    const { table, definition: { key: keyField, fields } } = this;
    const current = await this.#currentAsSeen(key, seen);
    const storedKey = valueAt(current, keyField.id);
    const givenKey = given.get(keyField.id);
    if (!isEmpty(givenKey) && !isSameValue(keyField, storedKey, asText(givenKey).trim())) {
      const errors = Object.fromEntries([[keyField.id, "This cannot be changed"]]);
      throw new Refusal(422, `Nothing was saved. ${keyField.label} cannot be changed`, { errors });
    }
    const row = rowOrRefusal(this.definition, new Map(given).set(keyField.id, storedKey), extent);
    for (const field of fields) {
      const before = stringifyJson(valueAt(current, field.id));
      if (before === stringifyJson(row.get(field.id))) row.delete(field.id);
    }
    if (!row.size) return current;
    refuseDuplicates(await this.duplicatesAmong([row]));
    const columns = table.columns.filter(({ id }) => row.has(id));
    const settings = columns.flatMap(({ stored }) => stored).map((name) => `${name} = ?`);
    await this.query(`UPDATE ${table.sql} SET ${settings.join(", ")} WHERE ${table.key.sql} = ?`, [
      ...columns.flatMap((column) => column.encodeStored(row.get(column.id))),
      table.key.encode(storedKey),
    ]);
    this.entry.revision++;
    return readRecord(this.query, table, storedKey);
  }

  async remove(key: unknown, seen?: Row): Promise<Values> {
    const { sql, key: column } = this.table;
    const current = await this.#currentAsSeen(key, seen);
    const storedKey = column.encode(valueAt(current, column.id));
    await this.query(`DELETE FROM ${sql} WHERE ${column.sql} = ?`, [storedKey]);
    this.entry.rowCount--;
    this.entry.revision++;
    return current;
  }

  /** Stores rows that are checked and free of duplicates, numbering those without a key. */
  async insert(rows: Row[]): Promise<void> {
    const { entry, table } = this;
    const { id, kind } = table.key;
    if (kind === "integer") {
      for (const row of rows) entry.lastKey = keyCounterAfter(entry.lastKey, row.get(id));
    }
    if (isNumbered(this.definition)) {
      for (const row of rows) if (row.get(id) === null) row.set(id, await this.#nextKey());
    }
    await table.insert(this.query, rows);
    entry.rowCount += rows.length;
    entry.revision++;
  }

  async duplicatesAmong(rows: Row[]): Promise<Duplicate[]> {
    const duplicates: Duplicate[] = [];
    if (!this.entry.rowCount) return duplicates;
    for (const field of this.definition.fields.filter(({ unique }) => unique)) {
      const rowWith = new Map(rows.map((row, index) => [row.get(field.id), index]));
      for (const nothing of [null, undefined]) rowWith.delete(nothing);
      for await (const value of this.#storedAmong(field, [...rowWith.keys()])) {
        if (rowWith.has(value)) duplicates.push({ index: rowWith.get(value)!, field });
      }
    }
    return duplicates;
  }

  /** The stored values that sort like one of these, which includes all that are equal. */
  async *#storedAmong({ id }: Field, values: unknown[]): AsyncGenerator<unknown> {
    const column = this.table.column(id)!;
    for (let start = 0; start < values.length; start += LOOKUP_SIZE) {
      const batch = values.slice(start, start + LOOKUP_SIZE);
      const found = await this.query(
        `SELECT ${column.sql} FROM ${this.table.sql} ` +
          `WHERE ${column.order} IN (${placeholders(batch.length)})`,
        batch.map((value) => column.encodeOrder(value)),
      );
      yield* found.map((selected) => column.decode(selected[column.name]));
    }
  }

  async #nextKey(): Promise<number | bigint> {
    const key = exactInteger(++this.entry.lastKey);
    // Huge keys do not move the counter, so this far out a number may be in use.
    if (typeof key === "number") return key;
    const { done: isFree } = await this.#storedAmong(this.definition.key, [key]).next();
    return isFree ? key : this.#nextKey();
  }

  /** The stored record, unless it differs from what the visitor last saw of it. */
  async #currentAsSeen(key: unknown, seen: Row = new Map()): Promise<Values> {
    const current = await readRecord(this.query, this.table, key);
    const changed = this.definition.fields.filter((field) =>
      seen.has(field.id) && !isSameValue(field, valueAt(current, field.id), seen.get(field.id))
    );
    if (!changed.length) return current;
    const errors = Object.fromEntries(changed.map(({ id }) => {
      const text = asText(valueAt(current, id));
      return [id, text ? `Someone else changed this to "${text}"` : "Someone else emptied this"];
    }));
    const labels = changed.map(({ label }) => label).join(", ");
    throw new Refusal(409, `Nothing was saved. Someone else has just changed: ${labels}`, {
      errors,
      current,
    });
  }
}

function refuseDuplicates(duplicates: Duplicate[]): void {
  if (!duplicates.length) return;
  const fields = duplicates.map(({ field }) => field);
  const labels = fields.map(({ label }) => label).join(", ");
  throw new Refusal(409, `Nothing was saved. Another record has the same: ${labels}`, {
    errors: Object.fromEntries(fields.map(({ id }) => [id, "Another record has this already"])),
  });
}

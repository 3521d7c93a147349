import { SetupError } from "../config/problem.ts";
import { asText, stringifyJson } from "../data/json.ts";
import { type Entry, keyCounterAfter, lockEntry, saveEntry } from "./catalog.ts";
import type { Database, Query } from "./database.ts";
import type { Definition } from "./definition.ts";
import type { Declared } from "./discover.ts";
import { type Field, kindOf } from "./field.ts";
import { walkRows } from "./order.ts";
import { type Column, type Shape, Table } from "./table.ts";
import { emptyOf, isEmpty, readAs } from "./value.ts";

const SCRATCH_TABLE = "topspin_rebuilt";

export function shapeOf({ key, fields }: Definition): Shape {
  return { key: key.id, fields: fields.map((field) => ({ id: field.id, kind: kindOf(field) })) };
}

/** Whether every field of `part` is stored in `whole` as it expects. */
export function fitsIn(part: Shape, whole: Shape): boolean {
  return part.key === whole.key &&
    part.fields.every(({ id, kind }) => whole.fields.some((f) => f.id === id && f.kind === kind));
}

/** Brings a collection's table to its definition, or refuses if that would lose a value. */
export async function migrate(
  query: Query,
  engine: Database["engine"],
  declared: Declared,
): Promise<Entry> {
  const { name, definition } = declared;
  const shape = shapeOf(definition);
  const table = new Table(name, shape);
  const stored = await lockEntry(query, name);
  if (stored && fitsIn(shape, stored.shape) && fitsIn(stored.shape, shape)) return stored;
  const entry = { revision: 0, rowCount: 0, lastKey: 0n, ...stored, shape };
  const migration = { query, engine, declared, table };
  if (!stored) {
    await table.create(query, engine);
    await table.index(query, engine);
  } else if (fitsIn(stored.shape, shape)) {
    await addColumns(migration, new Table(name, stored.shape));
  } else {
    await rebuild(migration, new Table(name, stored.shape), entry);
  }
  if (entry.rowCount) entry.revision++;
  await saveEntry(query, name, entry);
  return entry;
}

interface Migration {
  query: Query;
  engine: Database["engine"];
  declared: Declared;
  table: Table;
}

function initialValue(field: Field): unknown {
  // One default for every row would break the rule that it is meant to follow.
  return (field.unique ? undefined : field.defaultVal) ?? emptyOf(kindOf(field));
}

async function addColumns({ query, engine, declared, table }: Migration, old: Table) {
  for (const field of declared.definition.fields.filter(({ id }) => !old.column(id))) {
    const column = table.column(field.id)!;
    for (const declaration of column.declarations(engine)) {
      await query(`ALTER TABLE ${table.sql} ADD COLUMN ${declaration}`);
    }
    const values = column.encodeStored(initialValue(field));
    const settings = column.stored.map((name) => `${name} = ?`).join(", ");
    if (values[0] !== null) await query(`UPDATE ${table.sql} SET ${settings}`, values);
    await table.index(query, engine, [column]);
  }
}

/** Copies every row into a new table, which then takes the old one's place. */
async function rebuild({ query, engine, declared, table }: Migration, old: Table, entry: Entry) {
  const { key, fields, drop } = declared.definition;
  const refusal = (reason: string) => new SetupError(`Cannot apply ${declared.file}: ${reason}`);
  const sourceOf = ({ id, renamedFrom = id }: Field) => old.column(id) ?? old.column(renamedFrom);
  if (entry.rowCount && sourceOf(key) !== old.key) {
    throw refusal(
      `found the key "${key.id}", but the stored rows are identified by "${old.key.id}". ` +
        `Keep that key, or give the field "renamedFrom": "${old.key.id}"`,
    );
  }
  const sources = fields.map(sourceOf);
  const removed = old.columns.filter((column) =>
    !sources.includes(column) && !drop.includes(column.id)
  );

  await table.create(query, engine, SCRATCH_TABLE);
  for await (const batch of walkRows(query, old, { column: old.key, descending: false })) {
    const rows = batch.map((selected) => {
      const read = (column: Column) => column.decode(selected[column.name]);
      const holding = (column: Column) =>
        `the row with the key ${stringifyJson(read(old.key))} holds ` +
        `${stringifyJson(read(column)).slice(0, 80)} in "${column.id}"`;
      const lost = removed.find((column) =>
        column.encode(read(column)) !== column.encode(emptyOf(column.kind))
      );
      if (lost) {
        throw refusal(
          `${holding(lost)}, which is no longer a field. Put it back, give its successor ` +
            `"renamedFrom": "${lost.id}", or delete its values with "drop": ["${lost.id}"]`,
        );
      }
      return new Map(fields.map((field, index) => {
        const source = sources[index];
        const value = source ? convert(read(source), source, field) : initialValue(field);
        if (value !== undefined) return [field.id, value];
        throw refusal(
          `${holding(source!)}, which the type "${field.type}" cannot hold unchanged. ` +
            "Keep the former type, or change that value first",
        );
      }));
    });
    await table.insert(query, rows, SCRATCH_TABLE);
  }
  await query(`DROP TABLE ${old.sql}`);
  await query(`ALTER TABLE ${SCRATCH_TABLE} RENAME TO ${table.sql}`);
  await table.index(query, engine);
  if (table.key.kind === "integer") {
    const [{ highest }] = await query(`SELECT max(${table.key.sql}) AS highest FROM ${table.sql}`);
    entry.lastKey = keyCounterAfter(entry.lastKey, highest);
  }
}

/** The same value in the field's new kind; `undefined` if it would read differently. */
function convert(value: unknown, source: Column, field: Field): unknown {
  const kind = kindOf(field);
  if (kind === source.kind) return value;
  if (isEmpty(value)) return emptyOf(kind);
  const single = (item: unknown) => Array.isArray(item) && item.length === 1 ? item[0] : item;
  const converted = readAs(kind, source.kind === "list" && kind !== "json" ? single(value) : value);
  return asText(single(converted)) === asText(single(value)) ? converted : undefined;
}

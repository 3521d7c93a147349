// Brings a collection's table to its definition, or refuses if that would lose a value.

import { SetupError } from "../../config/problem.ts";
import { asText, stringifyJson } from "../../data/json.ts";
import type { Engine, Query } from "../database.ts";
import type { Declared } from "../model/model.ts";
import { forgetField } from "../history/forget.ts";
import type { Row } from "../row.ts";
import { emptyOf, isEmpty, readAs } from "../value.ts";
import { type Entry, keyCounterAfter, saveEntry } from "./catalog.ts";
import type { Column } from "./column.ts";
import { dropSearch } from "./indexes.ts";
import { rebuild } from "./rebuild.ts";
import { fieldNamed, isSameForm, shapeFor, type StoredField } from "./shape.ts";
import { Table } from "./table.ts";

interface Migration {
  query: Query;
  engine: Engine;
  declared: Declared;
  old: Table;
  table: Table;
}

/** The table has no indexes yet for what is new in it. */
export async function migrate(
  query: Query,
  engine: Engine,
  declared: Declared,
  stored?: Entry,
): Promise<{ table: Table; entry: Entry }> {
  const { name, definition } = declared;
  const shape = shapeFor(definition, stored?.shape.fields);
  const table = new Table(name, shape, definition);
  const entry = { revision: 0, rowCount: 0, lastKey: 0n, ...stored, shape };
  if (JSON.stringify(shape) === JSON.stringify(stored?.shape)) return { table, entry };
  if (!stored) await table.create(query, engine);
  else {
    const old = new Table(name, stored.shape);
    const migration = { query, engine, declared, old, table };
    const isKept = old.shape.keyName === shape.keyName &&
      old.shape.fields.every((field) => isStoredAlike(field, fieldNamed(shape, field.name)));
    await (isKept ? addColumns(migration) : convertRows(migration, entry));
  }
  if (entry.rowCount) entry.revision++;
  await saveEntry(query, name, entry);
  return { table, entry };
}

/** A number that becomes a reference stays where it is. */
function isStoredAlike(before: StoredField, after?: StoredField): boolean {
  return isSameForm(before.kind === "integer" ? { ...before, to: after?.to } : before, after);
}

function initialValue({ definition }: Declared, column: Column): unknown {
  const field = definition.fields.find(({ id }) => id === column.id);
  // One default for every row would break the rule that it is meant to follow.
  return (field?.unique ? undefined : field?.defaultVal) ?? emptyOf(column.kind);
}

async function addColumns({ query, engine, declared, old, table }: Migration): Promise<void> {
  for (const column of table.columns.filter(({ field }) => !old.named(field.name))) {
    if (column.folded) await dropSearch(query, engine, table);
    for (const declaration of column.declarations(engine)) {
      await query(`ALTER TABLE ${table.sql} ADD COLUMN ${declaration}`);
    }
    const value = initialValue(declared, column);
    const settings = column.stored.map((name) => `${name} = ?`).join(", ");
    if (!isEmpty(value) && value !== false) {
      await query(`UPDATE ${table.sql} SET ${settings}`, column.encodeStored(value));
    }
    if (!table.linked.includes(column)) continue;
    await table.createLinks(query, engine, column);
    for (const target of value as unknown[]) {
      const type = column.item.kind === "integer" ? "BIGINT" : "TEXT";
      await query(
        `INSERT INTO ${
          table.linksOf(column)
        } SELECT ${table.key.sql}, CAST(? AS ${type}) FROM ${table.sql}`,
        [column.item.encode(target)],
      );
    }
  }
}

async function convertRows({ query, engine, declared, old, table }: Migration, entry: Entry) {
  const refusal = (reason: string) => new SetupError(`Cannot apply ${declared.file}: ${reason}`);
  if (entry.rowCount && old.shape.keyName !== table.shape.keyName) {
    const { id } = old.key.field;
    throw refusal(
      `found the key "${table.key.id}", but the stored rows are identified by "${id}". ` +
        `Keep that key, or give the field "renamedFrom": "${id}"`,
    );
  }
  const converters = table.columns.map((column) => {
    const source = old.named(column.field.name);
    const initial = initialValue(declared, column);
    return (row: Row): [string, unknown] => {
      const value = source ? convert(row.get(source.id), source, column) : initial;
      if (value !== undefined) return [column.id, value];
      const { type } = declared.definition.fields.find(({ id }) => id === column.id)!;
      throw refusal(
        `the row with the key ${stringifyJson(row.get(old.key.id))} holds ` +
          `${stringifyJson(row.get(source!.id)).slice(0, 80)} in "${
            source!.field.id
          }", which the ` +
          `type "${type}" cannot hold unchanged. Keep the former type, or change that value first`,
      );
    };
  });
  await rebuild(query, engine, old, table, (row) => new Map(converters.map((one) => one(row))));
  for (const { field } of old.columns.filter(({ field }) => !table.named(field.name))) {
    await query("DELETE FROM topspin_files WHERE collection = ? AND field = ?", [
      declared.name,
      field.name,
    ]);
    await forgetField(query, declared.name, field.name);
  }
  if (table.key.kind === "integer") {
    const [{ highest }] = await query(`SELECT max(${table.key.sql}) AS highest FROM ${table.sql}`);
    entry.lastKey = keyCounterAfter(entry.lastKey, highest);
  }
}

/** The same value in the column's new form; `undefined` if it would read differently. */
function convert(value: unknown, source: Column, { kind, field }: Column): unknown {
  if (isSameForm({ ...source.field, to: field.to }, field)) return value;
  if (isEmpty(value)) return emptyOf(kind);
  if (source.kind === "file") return undefined;
  const single = (item: unknown) => Array.isArray(item) && item.length === 1 ? item[0] : item;
  const converted = readAs(
    field,
    source.kind === "list" && kind !== "json" ? single(value) : value,
  );
  if (converted === undefined) return undefined;
  // "12.50" is 12.5, and an instant is the same in any zone.
  if (kind === "decimal") return /^[+-]?0\d/.test(asText(value)) ? undefined : converted;
  if (kind === "datetime") return /:.*(z|[+-][\d:]+)$/i.test(asText(value)) ? converted : undefined;
  const spelled = (one: unknown) =>
    asText(kind === "json" ? single(one) : [one].flat().map(asText));
  return spelled(converted) === spelled(value) ? converted : undefined;
}

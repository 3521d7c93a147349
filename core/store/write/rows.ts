// The statements that change a collection's tables. They check nothing.

import { asText } from "../../data/json.ts";
import type { Field } from "../field.ts";
import type { Model } from "../model/model.ts";
import type { Source } from "../read/source.ts";
import { isAmong, joined, raw, run, type Sql, sql } from "../read/sql.ts";
import type { Row } from "../row.ts";
import type { Table } from "../tables/table.ts";
import { readItem } from "../value.ts";
import { noteOwners } from "./owners.ts";
import type { Transaction } from "./transaction.ts";

/** Every stored value of some rows, also of fields that the definition does not name. */
export async function storedRows(source: Source, condition: Sql): Promise<Row[]> {
  const columns = joined(source.table.columns.map((column) => source.at(column.sql)));
  const selected = await run(
    source.session,
    sql`SELECT ${columns} FROM ${source.from} WHERE ${condition}`,
  );
  return selected.map((values) => source.table.row(values));
}

/** What the server puts in a field with `auto`. */
export function automaticValue({ now, session }: Transaction, field: Field): unknown {
  if (field.auto === "creator") return readItem(field, session.visitor?.user?.id) ?? null;
  return field.type === "date" ? now.slice(0, 10) : now;
}

/** Gives the same values to each of these rows. */
export async function updateRows(
  transaction: Transaction,
  model: Model,
  keys: unknown[],
  changes: Row,
) {
  const source = transaction.whole(model);
  const { table, session } = source;
  const values = new Map(changes);
  for (const field of model.definition.fields) {
    if (field.auto === "updated") values.set(field.id, automaticValue(transaction, field));
  }
  const columns = table.columns.filter(({ id }) => values.has(id));
  const settings = columns.flatMap((column) =>
    column.encodeStored(values.get(column.id)).map((value, index) =>
      sql`${raw(column.stored[index])} = ${value}`
    )
  );
  transaction.nextRevision(model);
  await noteOwners(transaction, model, keys);
  await run(
    session,
    sql`UPDATE ${source.from} SET ${joined(settings)} WHERE ${source.hasKey(keys)}`,
  );
  for (const column of table.linked.filter((column) => columns.includes(column))) {
    await unlink(source, table.linksOf(column), keys);
    await table.link(
      session.query,
      column,
      keys.map((key) => new Map(values).set(table.key.id, key)),
    );
  }
  if (model.rowRules.some(({ path }) => values.has(path[0].id))) {
    await noteOwners(transaction, model, keys);
  }
}

export async function deleteRows(source: Source, keys: unknown[]): Promise<void> {
  await run(source.session, sql`DELETE FROM ${source.from} WHERE ${source.hasKey(keys)}`);
  for (const column of source.table.linked) {
    await unlink(source, source.table.linksOf(column), keys);
  }
}

async function unlink(source: Source, links: string, keys: unknown[]): Promise<void> {
  const isOwned = source.isAmong(raw("owner"), source.table.key, keys);
  await run(source.session, sql`DELETE FROM ${raw(links)} WHERE ${isOwned}`);
}

/** In the tables of history and files: what belongs to the living records with these keys. */
export function belongsTo({ session, model }: Source, keys: unknown[]): Sql {
  const hasKey = isAmong(session.engine, raw("record_key"), "text", keys.map(asText));
  return sql`collection = ${model.name} AND ${hasKey} AND buried IS NULL`;
}

export function keyIn(row: Row, { key }: Table): unknown {
  return row.get(key.id);
}

// From a table's rows to the records that the API shows.

import { asText } from "../../data/json.ts";
import { setValueAt, type Values } from "../../data/values.ts";
import type { Field } from "../field.ts";
import type { Model } from "../model/model.ts";
import { Refusal } from "../refusal.ts";
import type { Row } from "../row.ts";
import type { StoredFile } from "../upload.ts";
import { readItem } from "../value.ts";
import { valueOf } from "./expression.ts";
import type { Source } from "./source.ts";
import { allOf, joined, raw, run, type Sql, sql } from "./sql.ts";
import { visible } from "./visible.ts";

export const FILES_PATH = "_files";

export function noSuchRecord(): Refusal {
  return new Refusal(404, "There is no such record. It may have been deleted");
}

/** The collection's URL below the site's base. */
export function pathOf({ name }: Pick<Model, "name">): string {
  return `/svc/${name.split("/").map(encodeURIComponent).join("/")}`;
}

/** The key that this stands for, spelled in any way that its field accepts, or a 404. */
export function keyOf({ definition }: Model, given: unknown): unknown {
  const key = readItem(definition.key, given) ?? undefined;
  if (key === undefined) throw noSuchRecord();
  return key;
}

/** These fields of some rows. `rest` is the condition, and whatever follows it. */
export function selectRows(source: Source, fields: Field[], rest: Sql): Promise<Row[]> {
  return selectFrom(source, fields, sql`FROM ${source.from} WHERE ${rest}`);
}

export async function selectFrom(source: Source, fields: Field[], from: Sql): Promise<Row[]> {
  const names = fields.map((_, index) => `f${index}`);
  const list = joined(
    fields.map((field, index) => sql`${valueOf(source, field)} AS ${raw(names[index])}`),
  );
  const selected = await run(source.session, sql`SELECT ${list} ${from}`);
  const readers = fields.map((field) => readerOf(source, field));
  return selected.map((values) => {
    const row: Row = new Map();
    fields.forEach(({ id }, index) => row.set(id, readers[index](values[names[index]])));
    return row;
  });
}

export function readerOf({ table }: Source, field: Field): (stored: unknown) => unknown {
  const column = table.column(field);
  const isComputedDouble = field.formula !== undefined && field.type === "number";
  return isComputedDouble ? roughly : (stored) => column.decode(stored);
}

/** The digits of a computed double that both databases agree on. */
export function roughly(stored: unknown): number | null {
  return stored !== null && Number.isFinite(Number(stored))
    ? +Number(stored).toPrecision(15) + 0
    : null;
}

/** The visitor's row with that key, or a 404. */
export async function selectRow(
  source: Source,
  given: unknown,
  fields = source.fields,
): Promise<Row> {
  const isIt = source.hasKey([keyOf(source.model, given)]);
  const [row] = await selectRows(source, fields, allOf([isIt, visible(source)]));
  if (!row) throw noSuchRecord();
  return row;
}

export function recordsOf({ model, session, fields }: Source, rows: Row[]): Values[] {
  const { key, dataURL } = model.definition;
  return rows.map((row) => {
    const record: Values = {};
    for (const { id, maxBytes } of fields) {
      let value = row.get(id);
      if (maxBytes && value) {
        const { id: version, ...file } = value as StoredFile;
        const path = [dataURL, asText(row.get(key.id)), FILES_PATH, id].map(encodeURIComponent)
          .join("/");
        value = {
          ...file,
          url: `${session.basePath}${pathOf(model)}/${path}?v=${version.slice(0, 8)}`,
        };
      }
      setValueAt(record, id, value);
    }
    return record;
  });
}

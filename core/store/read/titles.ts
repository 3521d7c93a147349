// What records are called: one query for each reference, however many rows there are.

import { asText } from "../../data/json.ts";
import { setOwn, type Values } from "../../data/values.ts";
import { decimal } from "../../types/decimal.ts";
import type { Field } from "../field.ts";
import type { Row } from "../row.ts";
import { titleParts } from "../title.ts";
import { lookUp, orderOf, valueOf } from "./expression.ts";
import { recordsOf, selectRow, selectRows } from "./records.ts";
import type { Source } from "./source.ts";
import { allOf, type Sql } from "./sql.ts";
import { reachable } from "./visible.ts";

/** A title may hold titles, also in a circle. This deep, a reference shows its key. */
export const TITLE_DEPTH = 3;
const MAX_TITLE_LENGTH = 200;

export function titleFields(source: Source): Field[] {
  const parts = titleParts(source.model.definition).filter((part) => typeof part !== "string");
  return [...new Set(parts)].filter((field) => source.sees(field));
}

/** By key, the titles of those among these records that the visitor has. */
async function titlesByKey(
  source: Source,
  keys: unknown[],
  depth = 0,
): Promise<Map<unknown, string>> {
  const wanted = [...new Set(keys)].filter((key) => key !== null && key !== undefined);
  if (!wanted.length || !source.isReadable) return new Map();
  const { key } = source.model.definition;
  const condition = allOf([source.hasKey(wanted), reachable(source)]);
  const rows = await selectRows(source, [key, ...titleFields(source)], condition);
  const titles = await titlesOfRows(source, rows, depth);
  return new Map(rows.map((row, index) => [row.get(key.id), titles[index]]));
}

export async function titlesOfRows(source: Source, rows: Row[], depth = 0): Promise<string[]> {
  const { definition } = source.model;
  const fields = titleFields(source);
  const inner = await referencedTitles(source, depth < TITLE_DEPTH ? fields : [], rows, depth + 1);
  const parts = titleParts({ title: definition.title, fields });
  return rows.map((row) => {
    const textOf = (field: Field) =>
      inner.get(field)?.get(row.get(field.id)) ?? shown(field, row.get(field.id));
    const title = fields.some((field) => textOf(field).trim())
      ? parts.map((part) => typeof part === "string" ? part : textOf(part)).join("")
      : `#${asText(row.get(definition.key.id))}`;
    return title.trim().slice(0, MAX_TITLE_LENGTH).replace(/\s+/g, " ").toWellFormed();
  });
}

function shown({ type, options, digits }: Field, value: unknown): string {
  if (type === "decimal") return decimal.edit(value, { digits, decimal: "." });
  if (type === "datetime") return asText(value).slice(0, 16).replace("T", " ");
  return options.find((option) => option.value === value)?.option ?? asText(value);
}

async function referencedTitles(source: Source, fields: Field[], rows: Row[], depth = 0) {
  const pairs = fields.filter(({ to }) => to).map(async (field) => {
    const keys = rows.flatMap((row) => row.get(field.id));
    return [field, await titlesByKey(source.target(field), keys, depth)] as const;
  });
  return new Map(await Promise.all(pairs));
}

/** For each row, its `_titles`: those of the records that its references name. */
export async function referenceTitles(
  source: Source,
  fields: Field[],
  rows: Row[],
): Promise<Values[]> {
  const byField = await referencedTitles(source, fields, rows);
  return rows.map((row) => {
    const all: Values = {};
    for (const [{ id }, titles] of byField) {
      const value = row.get(id);
      const titleOf = (key: unknown) => titles.get(key) ?? null;
      setOwn(all, id, Array.isArray(value) ? value.map(titleOf) : titleOf(value));
    }
    return all;
  });
}

/** The rows as records, with `_title` and `_titles` if these are wanted. */
export async function present(
  source: Source,
  rows: Row[],
  withTitles?: boolean,
): Promise<Values[]> {
  const records = recordsOf(source, rows);
  if (!withTitles) return records;
  const [own, others] = await Promise.all([
    titlesOfRows(source, rows),
    referenceTitles(source, source.fields, rows),
  ]);
  return records.map((record, index) => ({
    ...record,
    _title: own[index],
    _titles: others[index],
  }));
}

/** What orders rows by their titles. */
export function titleOrder(source: Source, depth = 0): Sql[] {
  return titleFields(source).flatMap((field) =>
    field.to && depth < TITLE_DEPTH
      ? referenceOrder(source.target(field), valueOf(source, field), depth + 1)
      : orderOf(source, field)
  );
}

/** What orders keys by the titles of their records. */
export function referenceOrder(target: Source, key: Sql, depth = 0): Sql[] {
  const terms = target.isReadable ? titleOrder(target, depth) : [];
  const isByKey = terms[0]?.text === target.key.text;
  return [...isByKey ? [] : terms.map((term) => lookUp(target, key, term)), key];
}

/** The visitor's record with that key, or a 404. */
export async function readRecord(
  source: Source,
  key: unknown,
  withTitles?: boolean,
): Promise<Values> {
  return (await present(source, [await selectRow(source, key)], withTitles))[0];
}

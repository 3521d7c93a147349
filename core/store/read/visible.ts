// Which rows a visitor has. Every query that shows rows, or anything made of them, asks here.

import { stringifyJson } from "../../data/json.ts";
import { isEmpty } from "../../data/values.ts";
import type { Field } from "../field.ts";
import type { RowRule } from "../model/model.ts";
import { rowRulesFor } from "../model/permissions.ts";
import type { Source } from "./source.ts";
import { allOf, anyOf, EVERY_ROW, isAmong, NO_ROW, raw, type Sql, sql } from "./sql.ts";

/**
 * `few`: something else picks the rows, and each is only checked. `many`: the condition picks them,
 * by an index. The result is the same, but SQLite cannot tell which is cheaper.
 */
export type Among = "few" | "many";

/** The rows of a collection that the visitor has come to by way of another. */
export function reachable(source: Source, among: Among = "few"): Sql {
  return source.isReadable ? visible(source, among) : NO_ROW;
}

export function visible(source: Source, among: Among = "few"): Sql {
  return allOf([ownRows(source, among), published(source)]);
}

export const NO_IMPORT: Sql = raw("NOT EXISTS (SELECT 1 FROM topspin_imports)");

/** The rows of an import stay hidden until all of them are in. */
function published(source: Source): Sql {
  const id = source.at("topspin_import");
  const isIn = sql`(${id} IS NULL OR ${id} NOT IN (SELECT id FROM topspin_imports))`;
  // SQLite turns an OR round, and would then fetch each row that it only passes in an index.
  return source.session.engine === "sqlite"
    ? sql`CASE WHEN ${NO_IMPORT} THEN 1 ELSE ${isIn} END`
    : sql`(${NO_IMPORT} OR ${isIn})`;
}

/** `access.rows` */
export function ownRows(source: Source, among: Among = "few"): Sql {
  const rules = rowRulesFor(source.session.visitor, source.model);
  const condition = allOf(rules.map((rule) => passes(source, rule, among)));
  if (condition === EVERY_ROW || among === "many") return condition;
  return sql`CASE WHEN ${condition} THEN 1 ELSE 0 END = 1`;
}

export function passes(
  source: Source,
  { path: [field, ...rest], values }: RowRule,
  among: Among,
): Sql {
  if (!rest.length) return holds(source, field, values);
  const target = source.target(field);
  const isPassed = passes(target, { path: rest, values }, among);
  const column = source.table.column(field);
  if (among === "many" || column.kind === "list") return refersTo(source, field, target, isPassed);
  const isNamed = sql`${target.key} = ${source.at(column.sql)}`;
  return sql`EXISTS (SELECT 1 FROM ${target.from} WHERE ${allOf([isNamed, isPassed])})`;
}

/** Whether a reference names one of the target's rows that meet the condition. */
export function refersTo(source: Source, field: Field, target: Source, condition: Sql): Sql {
  if (condition === NO_ROW) return NO_ROW;
  const keys = sql`(SELECT ${target.key} FROM ${target.from} WHERE ${condition})`;
  const column = source.table.column(field);
  return column.kind === "list"
    ? hasLink(source, field, sql`target IN ${keys}`)
    : sql`${source.at(column.sql)} IN ${keys}`;
}

export function hasLink(source: Source, field: Field, condition: Sql): Sql {
  const links = raw(source.table.linksOf(source.table.column(field)));
  return sql`${source.key} IN (SELECT owner FROM ${links} WHERE ${condition})`;
}

/** Whether a stored field has one of these values, or its list does. Empty ones match nothing. */
export function holds(source: Source, field: Field, given: unknown[]): Sql {
  const values = given.filter((value) => !isEmpty(value));
  const column = source.table.column(field);
  const stored = source.at(column.sql);
  if (column.kind === "list") {
    if (field.to) return hasLink(source, field, source.isAmong(raw("target"), column.item, values));
    // Not LIKE, which ignores case in SQLite alone.
    return anyOf(
      values.map((item) => sql`replace(${stored}, ${stringifyJson(item)}, '') <> ${stored}`),
    );
  }
  const isEqual = source.isAmong(stored, column, values);
  if (!column.folded || column === source.table.key) return isEqual;
  // The index of a text is on its order.
  const orders = values.map((value) => column.encodeOrder(value));
  return allOf([isAmong(source.session.engine, source.at(column.order!), "text", orders), isEqual]);
}

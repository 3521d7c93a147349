import { type Field, isSortable } from "../field.ts";
import { rowRulesFor } from "../model/permissions.ts";
import { orderOf, valueOf } from "./expression.ts";
import type { Source } from "./source.ts";
import { allOf, joined, raw, type Sql, sql } from "./sql.ts";
import { referenceOrder, titleOrder } from "./titles.ts";

/** A part of an ordered list. Its rows all come before those of the next. */
export interface Stretch {
  /** `FROM … WHERE …` */
  rows: Sql;
  order: Sql;
}

export interface Ordering {
  sort?: string;
  descending: boolean;
  /** No filter or row rule leaves rows out. */
  isWhole: boolean;
  isSearch: boolean;
}

function sortedField(source: Source, name?: string): Field | undefined {
  return source.fields.find((field) => field.id === name && isSortable(field));
}

/** What rows are ordered by, before their keys. A name that is no sortable field gives the keys. */
function orderTerms(source: Source, name?: string): Sql[] {
  const field = sortedField(source, name);
  if (field?.to) return referenceOrder(source.target(field), valueOf(source, field));
  return name === "_title" && !field
    ? titleOrder(source)
    : [orderOf(source, field ?? source.model.definition.key)];
}

function isColumnOf({ alias }: Source, term: Sql): boolean {
  return term.text.startsWith(`${alias}.`);
}

/** The column whose index holds the rows in this order, if there is one. */
export function indexedOrder(source: Source, name?: string): Sql | undefined {
  const [term, ...more] = orderTerms(source, name);
  return term && !more.length && isColumnOf(source, term) ? term : undefined;
}

/** The rows that meet the condition, in order. */
export function stretchesOf(
  source: Source,
  condition: Sql,
  { sort: name, descending, isWhole, isSearch }: Ordering,
): Stretch[] {
  const stretch = (from: Sql, where: Sql, terms: Sql[]) => (
    {
      rows: sql`FROM ${from} WHERE ${allOf([condition, where])}`,
      order: orderBy(source, terms, descending),
    }
  );
  const field = sortedField(source, name);
  const target = field?.to && !indexedOrder(source, name) && source.target(field);
  const title = target && target.isReadable &&
    !rowRulesFor(source.session.visitor, target.model).length && titleOrder(target);
  if (!title || !title.every((term) => isColumnOf(target, term))) {
    // Matches may all lie at an index's far end. Reading the table through is much cheaper than
    // hopping there from row to row, so a search hides the column from the planner.
    const isHidden = (term: Sql) =>
      isSearch && isColumnOf(source, term) && term.text !== source.key.text;
    const terms = orderTerms(source, name).map((term) =>
      isHidden(term) ? sql`coalesce(${term}, NULL)` : term
    );
    return [stretch(source.from, allOf([]), terms)];
  }
  // No key dangles, so a join loses only the rows without one, and can follow the title's index.
  const reference = valueOf(source, field);
  // SQLite takes CROSS JOIN as an order to start with the first table.
  const join = raw(isWhole ? "CROSS JOIN" : ",");
  const stretches = [
    stretch(source.from, sql`${reference} IS NULL`, []),
    stretch(sql`${target.from} ${join} ${source.from}`, sql`${reference} = ${target.key}`, [
      ...title,
      target.key,
    ]),
  ];
  return descending ? stretches.reverse() : stretches;
}

/** Empty values count as the smallest. */
export function directed(term: Sql, descending?: boolean): Sql {
  return sql`${term} ${raw(descending ? "DESC NULLS LAST" : "ASC NULLS FIRST")}`;
}

/** Spelled exactly as a column's index, forwards or backwards, so that nothing is sorted. */
export function orderBy({ key }: Source, terms: Sql[], descending: boolean): Sql {
  const before = terms.filter((term, index) => term.text !== key.text || index < terms.length - 1);
  const byKey = sql`${key} ${raw(descending ? "DESC" : "ASC")}`;
  return sql`ORDER BY ${joined([...before.map((term) => directed(term, descending)), byKey])}`;
}

import { isSortable } from "../field.ts";
import { orderOf, valueOf } from "./expression.ts";
import type { Source } from "./source.ts";
import { joined, raw, type Sql, sql } from "./sql.ts";
import { referenceOrder, titleOrder } from "./titles.ts";

/** What rows are ordered by, before their keys. A name that is no sortable field gives the keys. */
export function orderTerms(source: Source, name?: string): Sql[] {
  const field = source.fields.find((field) => field.id === name && isSortable(field));
  if (!field) {
    return name === "_title" ? titleOrder(source) : [orderOf(source, source.model.definition.key)];
  }
  return field.to
    ? referenceOrder(source.target(field), valueOf(source, field))
    : [orderOf(source, field)];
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

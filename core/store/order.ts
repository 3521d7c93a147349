import type { Parameter, Query } from "./database.ts";
import { allOf, type Condition, EVERY_ROW } from "./filter.ts";
import type { Column, Table } from "./table.ts";

/** Empty values count as the smallest, and equal ones follow their keys. */
export interface Order {
  column: Column;
  descending: boolean;
}

const BATCH_SIZE = 500;

/** Spelled exactly as the column's index, forwards or backwards, so that nothing is sorted. */
export function orderBy({ key }: Table, { column, descending }: Order): string {
  const byKey = `${key.sql} ${descending ? "DESC" : "ASC"}`;
  if (column.order === key.sql) return `ORDER BY ${byKey}`;
  return `ORDER BY ${column.order} ${descending ? "DESC NULLS LAST" : "ASC NULLS FIRST"}, ${byKey}`;
}

/**
 * All matching rows, a batch at a time. Each batch starts from the last row of the one before, so
 * a slow reader holds neither a connection nor a snapshot, and late batches cost as much as early.
 */
export async function* walkRows(
  query: Query,
  table: Table,
  order: Order,
  filter: Condition = EVERY_ROW,
): AsyncGenerator<Record<string, unknown>[]> {
  const select = table.select.replace("SELECT", `SELECT ${order.column.order} AS "_order",`);
  let ranges = [EVERY_ROW];
  while (ranges.length) {
    const { sql, parameters } = allOf([filter, ranges.shift()!]);
    const batch = await query(
      `${select} WHERE ${sql} ${orderBy(table, order)} LIMIT ${BATCH_SIZE}`,
      parameters,
    );
    if (batch.length) yield batch;
    if (batch.length === BATCH_SIZE) ranges = rangesAfter(table, order, batch.at(-1)!);
  }
}

/** What follows a row, as ranges that are each one stretch of the index. */
function rangesAfter(
  { key }: Table,
  { column: { order }, descending }: Order,
  last: Record<string, unknown>,
): Condition[] {
  const range = (sql: string, ...parameters: unknown[]) => ({
    sql,
    parameters: parameters as Parameter[],
  });
  const beyond = descending ? "<" : ">";
  const laterKeys = range(`${key.sql} ${beyond} ?`, last[key.name]);
  if (order === key.sql) return [laterKeys];
  const empty = range(`${order} IS NULL`);
  if (last._order === null) {
    return [allOf([empty, laterKeys]), ...(descending ? [] : [range(`${order} IS NOT NULL`)])];
  }
  return [
    allOf([range(`${order} = ?`, last._order), laterKeys]),
    range(`${order} ${beyond} ?`, last._order),
    ...(descending ? [empty] : []),
  ];
}

import type { Values } from "../data/values.ts";
import { readCounters } from "./catalog.ts";
import type { Query } from "./database.ts";
import type { Definition } from "./definition.ts";
import { type Condition, EVERY_ROW, filterCondition } from "./filter.ts";
import { type Order, orderBy, walkRows } from "./order.ts";
import { Refusal } from "./refusal.ts";
import type { Table } from "./table.ts";
import { readAs } from "./value.ts";

export interface ListRequest {
  /** The values given for a filter. */
  valuesOf: (filterId: string) => string[];
  /** A name that is no sortable field gives the order of the keys. */
  sort?: string;
  descending?: boolean;
  /** Without it: all rows. */
  page?: { offset: number; limit: number };
}

export interface List {
  /** Read before the rows, so they are at least this new. */
  revision: number;
  total: number;
  batches: Iterable<Values[]> | AsyncIterable<Values[]>;
}

/** The record with that key, spelled in any way that its field accepts, or a 404. */
export async function readRecord(query: Query, table: Table, key: unknown): Promise<Values> {
  const value = readAs(table.key.kind, typeof key === "string" ? key.trim() : key) ?? null;
  const sql = `${table.select} WHERE ${table.key.sql} = ?`;
  const [selected] = await query(sql, [table.key.encode(value)]);
  if (!selected) throw new Refusal(404, "There is no such record. It may have been deleted");
  return table.record(selected);
}

export async function readList(
  query: Query,
  table: Table,
  { filters }: Definition,
  { valuesOf, sort, descending = false, page }: ListRequest,
): Promise<List> {
  const filter = filterCondition(table, filters, valuesOf);
  const column = table.columns.find(({ id, order }) => order && id === sort) ?? table.key;
  const order = { column, descending };
  const { revision, rowCount } = await readCounters(query, table.collection);
  const total = filter === EVERY_ROW ? rowCount : await count(query, table, filter);
  if (!page) return { revision, total, batches: allRecords(query, table, order, filter) };

  // Skipping rows is what costs, so a page in the second half is read from the end.
  const limit = Math.min(page.limit, total - page.offset);
  if (limit <= 0) return { revision, total, batches: [] };
  const offsetFromEnd = total - page.offset - limit;
  const isBackwards = offsetFromEnd < page.offset;
  const direction = orderBy(table, { column, descending: descending !== isBackwards });
  const selected = await query(
    `${table.select} WHERE ${filter.sql} ${direction} LIMIT ? OFFSET ?`,
    [...filter.parameters, limit, Math.min(page.offset, offsetFromEnd)],
  );
  const records = selected.map((row) => table.record(row));
  return { revision, total, batches: [isBackwards ? records.reverse() : records] };
}

async function count(query: Query, table: Table, { sql, parameters }: Condition): Promise<number> {
  const [row] = await query(`SELECT count(*) AS total FROM ${table.sql} WHERE ${sql}`, parameters);
  return Number(row.total);
}

async function* allRecords(query: Query, table: Table, order: Order, filter: Condition) {
  for await (const batch of walkRows(query, table, order, filter)) {
    yield batch.map((row) => table.record(row));
  }
}

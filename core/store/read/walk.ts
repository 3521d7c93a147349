// All rows of a list, a batch at a time. A slow reader holds neither a connection nor a snapshot,
// and late batches cost as much as early ones.

import { parseJson } from "../../data/json.ts";
import type { Parameter } from "../database.ts";
import type { Row } from "../row.ts";
import { orderBy, type Stretch } from "./order.ts";
import { selectRows } from "./records.ts";
import type { Source } from "./source.ts";
import { allOf, EVERY_ROW, raw, run, type Sql, sql } from "./sql.ts";
import { visible } from "./visible.ts";

export const BATCH_SIZE = 500;

/** Without a filter, in the order of an index: each batch starts where the last one ended. */
export async function* walkIndex(
  source: Source,
  order: Sql,
  descending: boolean,
): AsyncGenerator<unknown[]> {
  const ending = sql`${orderBy(source, [order], descending)} LIMIT ${raw(String(BATCH_SIZE))}`;
  let ranges = [EVERY_ROW];
  while (ranges.length) {
    const range = ranges.shift()!;
    const batch = await run(
      source.session,
      sql`SELECT ${source.key} AS id, ${order} AS place FROM ${source.from} WHERE ${range} ${ending}`,
    );
    yield batch.map(({ id }) => source.table.key.decode(id));
    if (batch.length < BATCH_SIZE) continue;
    ranges = rangesAfter(source.key, order, descending, batch.at(-1) as Record<string, Parameter>);
  }
}

/** What follows a row, as ranges that are each one stretch of the index. */
function rangesAfter(
  key: Sql,
  order: Sql,
  descending: boolean,
  { id, place }: Record<string, Parameter>,
): Sql[] {
  const beyond = raw(descending ? "<" : ">");
  const laterKeys = sql`${key} ${beyond} ${id}`;
  if (order.text === key.text) return [laterKeys];
  const empty = sql`${order} IS NULL`;
  if (place === null) {
    return [allOf([empty, laterKeys]), ...descending ? [] : [sql`${order} IS NOT NULL`]];
  }
  return [
    allOf([sql`${order} = ${place}`, laterKeys]),
    sql`${order} ${beyond} ${place}`,
    ...descending ? [empty] : [],
  ];
}

/** With any filter and order: these are applied once, not for each batch, and only keys are held. */
export async function sortedKeys(
  source: Source,
  stretches: Stretch[],
): Promise<Iterable<unknown[]>> {
  const { session, key } = source;
  const all = raw(
    session.engine === "sqlite" ? "json_group_array(id)" : "CAST(json_agg(id) AS TEXT)",
  );
  const lists = await Promise.all(
    stretches.map(({ rows, order }) =>
      run(session, sql`SELECT ${all} AS list FROM (SELECT ${key} AS id ${rows} ${order}) AS sorted`)
    ),
  );
  return inBatches(lists.flatMap(([{ list }]) => parseJson(list as string ?? "[]")));
}

export function* inBatches<T>(items: T[]): Generator<T[]> {
  for (let start = 0; start < items.length; start += BATCH_SIZE) {
    yield items.slice(start, start + BATCH_SIZE);
  }
}

/** The visitor's rows with these keys, in the order of the keys. */
export async function rowsWith(source: Source, keys: unknown[]): Promise<Row[]> {
  const rows = await selectRows(
    source,
    source.fields,
    allOf([source.hasKey(keys), visible(source)]),
  );
  const byKey = new Map(rows.map((row) => [row.get(source.table.key.id), row]));
  return keys.flatMap((key) => byKey.get(key) ?? []);
}

import type { Values } from "../../data/values.ts";
import { rowRulesFor } from "../model/permissions.ts";
import { readCounters } from "../tables/catalog.ts";
import { filterCondition, type Narrowing } from "./filter.ts";
import { indexedOrder, type Stretch, stretchesOf } from "./order.ts";
import { selectFrom } from "./records.ts";
import { revisionOf } from "./revision.ts";
import type { Source } from "./source.ts";
import { allOf, EVERY_ROW, run, type Sql, sql } from "./sql.ts";
import { present } from "./titles.ts";
import { type Among, NO_IMPORT, ownRows, visible } from "./visible.ts";
import { BATCH_SIZE, rowsWith, sortedKeys, walkIndex } from "./walk.ts";

export interface Page {
  offset: number;
  limit: number;
}

export interface ListRequest extends Narrowing {
  /** A field, or `_title`. Any other name gives the order of the keys. */
  sort?: string;
  descending?: boolean;
  /** Without it: all rows. */
  page?: Page;
  withTitles?: boolean;
  /** A page needs no count, if its reader does not. */
  withoutTotal?: boolean;
}

export interface List {
  /** Read before the rows, so they are at least this new. */
  revision: number;
  total?: number;
  batches: Iterable<Values[]> | AsyncIterable<Values[]>;
}

/** With a smaller share of the rows than one in this many, a page is not found by passing over the others. */
const SPARSE = 50;

export async function readList(source: Source, request: ListRequest): Promise<List> {
  const { session, model } = source;
  const { sort, descending = false, page, withTitles, withoutTotal } = request;
  const counters = await readCounters(session.query);
  const { rowCount } = counters.get(model.name)!;
  const revision = await revisionOf(source, counters);
  const filter = await filterCondition(source, request);
  const isWhole = filter.condition === EVERY_ROW && !rowRulesFor(session.visitor, model).length;
  const conditionFor = (among: Among) => allOf([filter.condition, visible(source, among)]);
  const ordering = { sort, descending, isWhole, isSearch: filter.isSearch };
  const index = isWhole ? indexedOrder(source, sort) : undefined;

  const readPage = async (page: Page, among: Among, isBackwards = false): Promise<Values[][]> => {
    const stretches = stretchesOf(source, conditionFor(among), {
      ...ordering,
      descending: descending !== isBackwards,
    });
    // A database that sorts or skips would compute the formulas of every row that it passes.
    const isDirect = stretches.length === 1 && (!model.formulas.size || (index && !page.offset));
    const rows = isDirect
      ? await selectFrom(source, source.fields, cut(stretches[0], page))
      : await rowsWith(source, await keysOfPage(source, stretches, page));
    return [await present(source, isBackwards ? rows.reverse() : rows, withTitles)];
  };
  if (page && withoutTotal) return { revision, batches: await readPage(page, filter.among) };

  // A first page that is not full is its own count.
  const first = page?.offset === 0 && filter.among === "few" && await readPage(page, "few");
  if (first && first[0].length < page.limit) {
    return { revision, total: first[0].length, batches: first };
  }
  const total = isWhole ? rowCount : await countVisible(source, filter.condition, filter.among);
  if (first) return { revision, total, batches: first };
  if (!page && total > BATCH_SIZE) {
    const keys = index ? walkIndex(source, index, descending) : await sortedKeys(
      source,
      stretchesOf(source, conditionFor(filter.among), ordering),
    );
    return { revision, total, batches: recordsWith(source, keys, withTitles) };
  }
  const { offset, limit: wanted } = page ?? { offset: 0, limit: total };
  const limit = Math.min(wanted, total - offset);
  if (limit <= 0) return { revision, total, batches: [] };
  const among = total * SPARSE > rowCount && indexedOrder(source, sort) ? "few" : filter.among;
  // Skipping rows is what costs, so a page in the second half is read from the end.
  const fromEnd = total - offset - limit;
  const part = { offset: Math.min(offset, fromEnd), limit: page ? limit : 2 * BATCH_SIZE };
  return { revision, total, batches: await readPage(part, among, fromEnd < offset) };
}

function cut({ rows, order }: Stretch, { limit, offset }: Page): Sql {
  return sql`${rows} ${order} LIMIT ${limit} OFFSET ${offset}`;
}

async function keysOfPage(
  source: Source,
  [stretch, ...later]: Stretch[],
  page: Page,
): Promise<unknown[]> {
  const { key } = source.model.definition;
  const keys = (await selectFrom(source, [key], cut(stretch, page))).map((row) => row.get(key.id));
  if (keys.length === page.limit || !later.length) return keys;
  const offset = keys.length || !page.offset
    ? 0
    : Math.max(0, page.offset - await countFrom(source, stretch.rows));
  return [...keys, ...await keysOfPage(source, later, { offset, limit: page.limit - keys.length })];
}

/** With no import under way, which is nearly always, an index alone can give the count. */
async function countVisible(source: Source, condition: Sql, among: Among): Promise<number> {
  const counting = (rows: Sql) =>
    sql`(SELECT count(*) FROM ${source.from} WHERE ${allOf([condition, rows])})`;
  const [quickly, exactly] = [ownRows(source, among), visible(source, among)].map(counting);
  const total = sql`CASE WHEN ${NO_IMPORT} THEN ${quickly} ELSE ${exactly} END`;
  return Number((await run(source.session, sql`SELECT ${total} AS total`))[0].total);
}

export function count(source: Source, condition: Sql): Promise<number> {
  return countFrom(source, sql`FROM ${source.from} WHERE ${condition}`);
}

async function countFrom({ session }: Source, rows: Sql): Promise<number> {
  return Number((await run(session, sql`SELECT count(*) AS total ${rows}`))[0].total);
}

async function* recordsWith(
  source: Source,
  batches: Iterable<unknown[]> | AsyncIterable<unknown[]>,
  withTitles?: boolean,
): AsyncGenerator<Values[]> {
  for await (const keys of batches) {
    const rows = await rowsWith(source, keys);
    if (rows.length) yield await present(source, rows, withTitles);
  }
}

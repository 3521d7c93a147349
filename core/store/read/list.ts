import type { Values } from "../../data/values.ts";
import { rowRulesFor } from "../model/permissions.ts";
import { shownBy } from "../model/reach.ts";
import type { Row } from "../row.ts";
import { jointRevision, readCounters } from "../tables/catalog.ts";
import { filterCondition, type Narrowing } from "./filter.ts";
import { orderBy, orderTerms } from "./order.ts";
import { selectRows } from "./records.ts";
import type { Source } from "./source.ts";
import { allOf, EVERY_ROW, run, type Sql, sql } from "./sql.ts";
import { present } from "./titles.ts";
import { visible } from "./visible.ts";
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

export async function readList(source: Source, request: ListRequest): Promise<List> {
  const { session, model } = source;
  const { sort, descending = false, page, withTitles, withoutTotal } = request;
  const counters = await readCounters(session.query);
  const revision = jointRevision(counters, shownBy(model));
  const filter = await filterCondition(source, request);
  const isWhole = filter.condition === EVERY_ROW && !rowRulesFor(session.visitor, model).length;
  const condition = allOf([filter.condition, visible(source, filter.among)]);
  const terms = orderTerms(source, sort);
  const isStored = terms.length === 1 && terms[0].text.startsWith(`${source.alias}.`);

  const readPage = async ({ offset, limit }: Page, isBackwards = false): Promise<Values[]> => {
    const order = orderBy(source, terms, descending !== isBackwards);
    const rows = await selectPage(
      source,
      sql`${condition} ${order} LIMIT ${limit} OFFSET ${offset}`,
      isWhole && isStored && !offset,
    );
    return present(source, isBackwards ? rows.reverse() : rows, withTitles);
  };
  if (page && withoutTotal) return { revision, batches: [await readPage(page)] };

  const total = isWhole ? counters.get(model.name)!.rowCount : await count(source, condition);
  if (!page && total > BATCH_SIZE) {
    const keys = isWhole && isStored
      ? walkIndex(source, terms[0], descending)
      : await sortedKeys(source, condition, orderBy(source, terms, descending));
    return { revision, total, batches: recordsWith(source, keys, withTitles) };
  }
  // Skipping rows is what costs, so a page in the second half is read from the end.
  const { offset, limit: wanted } = page ?? { offset: 0, limit: total };
  const limit = Math.min(wanted, total - offset);
  if (limit <= 0) return { revision, total, batches: [] };
  const fromEnd = total - offset - limit;
  const records = await readPage({
    offset: Math.min(offset, fromEnd),
    limit: page ? limit : 2 * BATCH_SIZE,
  }, fromEnd < offset);
  return { revision, total, batches: [records] };
}

/** A database that sorts or skips would compute the formulas of every row that it passes. */
async function selectPage(source: Source, rest: Sql, isDirect: boolean): Promise<Row[]> {
  if (isDirect || !source.model.formulas.size) return selectRows(source, source.fields, rest);
  const { key } = source.model.definition;
  return rowsWith(source, (await selectRows(source, [key], rest)).map((row) => row.get(key.id)));
}

export async function count(source: Source, condition: Sql): Promise<number> {
  const [{ total }] = await run(
    source.session,
    sql`SELECT count(*) AS total FROM ${source.from} WHERE ${condition}`,
  );
  return Number(total);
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

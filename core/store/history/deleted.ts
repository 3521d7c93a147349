// The deleted records that are still kept.

import { asText } from "../../data/json.ts";
import { setValueAt, type Values } from "../../data/values.ts";
import type { RowRule } from "../model/model.ts";
import { rowRulesFor } from "../model/permissions.ts";
import type { Page } from "../read/list.ts";
import { noSuchRecord, selectRows } from "../read/records.ts";
import type { Source } from "../read/source.ts";
import { allOf, EVERY_ROW, run, type Sql, sql } from "../read/sql.ts";
import { titlesOfRows } from "../read/titles.ts";
import { passes } from "../read/visible.ts";
import { BATCH_SIZE } from "../read/walk.ts";
import { keysIn } from "../write/references.ts";
import { keysOf, type Listing, pastValue } from "./changes.ts";
import { isKept, type Logged, loggedOf } from "./log.ts";
import { IS_DELETION } from "./purge.ts";

/** Newest first. What went along with another record is not listed: it comes back with that one. */
export async function readDeleted(source: Source, page: Page): Promise<Listing> {
  const { total, logged } = await pageOf(source, page);
  const fields = source.fields.filter(({ formula }) => formula === undefined);
  const titles = await titlesOfRows(
    source,
    logged.map(({ before }) => new Map([...before, ...keysOf(fields, before)])),
  );
  const entries = logged.map(({ revision, key, at, user, before }, index) => {
    const record: Values = {};
    for (const field of fields) setValueAt(record, field.id, pastValue(field, before));
    return { revision, key, title: titles[index], at, user, record };
  });
  return { total, entries };
}

/** The visitor's delete with that revision, or a 404. */
export async function findDeleted(source: Source, revision: number): Promise<Logged> {
  const [found] = await visitorsOwn(
    source,
    await select(source, sql`revision = ${revision}`, { offset: 0, limit: 1 }),
  );
  if (!found) throw noSuchRecord();
  return found;
}

async function pageOf(source: Source, page: Page): Promise<{ total: number; logged: Logged[] }> {
  if (!rowRulesFor(source.session.visitor, source.model).length) {
    const [{ total }] = await run(
      source.session,
      sql`SELECT count(*) AS total ${deletions(source)}`,
    );
    return { total: Number(total), logged: await select(source, EVERY_ROW, page) };
  }
  const logged: Logged[] = [];
  let total = 0;
  for (let earlier = EVERY_ROW;;) {
    const batch = await select(source, earlier, { offset: 0, limit: BATCH_SIZE });
    for (const entry of await visitorsOwn(source, batch)) {
      if (total++ >= page.offset && logged.length < page.limit) logged.push(entry);
    }
    if (batch.length < BATCH_SIZE) return { total, logged };
    earlier = sql`revision < ${batch.at(-1)!.revision}`;
  }
}

function deletions({ model }: Source): Sql {
  // Their ids start with the collection's name and a slash, which lets an index find them.
  const isOurs =
    sql`collection = ${model.name} AND cause > ${`${model.name}/`} AND cause < ${`${model.name}0`}`;
  return sql`FROM topspin_history WHERE ${allOf([isOurs, IS_DELETION, isKept(model)])}`;
}

async function select(source: Source, condition: Sql, { limit, offset }: Page): Promise<Logged[]> {
  const stored = await run(
    source.session,
    sql`SELECT * ${
      deletions(source)
    } AND ${condition} ORDER BY revision DESC LIMIT ${limit} OFFSET ${offset}`,
  );
  return stored.map((one) => loggedOf(source.table, one));
}

/** A deleted record is in no table, so the first step of each row rule is taken here. */
async function visitorsOwn(source: Source, all: Logged[]): Promise<Logged[]> {
  let logged = all;
  for (const rule of rowRulesFor(source.session.visitor, source.model)) {
    const passing = new Set((await passingValues(source, rule, logged)).map(asText));
    logged = logged.filter(({ before }) =>
      keysIn(before, rule.path[0]).some((value) => passing.has(asText(value)))
    );
  }
  return logged;
}

async function passingValues(
  source: Source,
  { path: [field, ...path], values }: RowRule,
  logged: Logged[],
) {
  if (!path.length) return values;
  const target = source.target(field);
  const { key } = target.model.definition;
  const keys = logged.flatMap(({ before }) => keysIn(keysOf([field], before), field));
  const rows = await selectRows(
    target,
    [key],
    allOf([target.hasKey(keys), passes(target, { path, values }, "few")]),
  );
  return rows.map((row) => row.get(key.id));
}

// A record's history, and the way back to an earlier state.

import { isEmpty, setOwn, type Values } from "../../data/values.ts";
import { type Field, kindOf } from "../field.ts";
import type { Model } from "../model/model.ts";
import { maySet } from "../model/permissions.ts";
import type { Page } from "../read/list.ts";
import { selectRow } from "../read/records.ts";
import type { Source } from "../read/source.ts";
import { allOf, anyOf, raw, run, type Sql, sql } from "../read/sql.ts";
import { referenceTitles } from "../read/titles.ts";
import { Refusal } from "../refusal.ts";
import type { Row } from "../row.ts";
import type { StoredFile } from "../upload.ts";
import { emptyOf, readItem } from "../value.ts";
import { changeRow, currentRow } from "../write/change.ts";
import { checkInput } from "../write/input.ts";
import { belongsTo, keyIn } from "../write/rows.ts";
import type { Transaction } from "../write/transaction.ts";
import { isKept, type Logged, loggedOf } from "./log.ts";

export interface Listing {
  total: number;
  entries: Values[];
}

/** Newest first. A change to nothing but fields that the visitor may not see is left out. */
export async function readHistory(
  source: Source,
  given: unknown,
  page: Page,
  withTitles?: boolean,
): Promise<Listing> {
  const { table, session } = source;
  const key = keyIn(await selectRow(source, given, [source.model.definition.key]), table);
  const fields = source.fields.filter(({ formula, auto }) =>
    formula === undefined && auto !== "updated"
  );
  const isSeen = anyOf([
    raw("names IS NULL"),
    ...fields.map((field) =>
      sql`replace(names, ${`,${table.column(field).field.name},`}, '') <> names`
    ),
  ]);
  const from = sql`FROM topspin_history WHERE ${allOf([entriesOf(source, key), isSeen])}`;
  const [[{ total }], stored] = await Promise.all([
    run(session, sql`SELECT count(*) AS total ${from}`),
    run(
      session,
      sql`SELECT * ${from} ORDER BY revision DESC LIMIT ${page.limit} OFFSET ${page.offset}`,
    ),
  ]);
  const hidesCreator = source.model.definition.fields.some((field) =>
    field.auto === "creator" && !source.sees(field)
  );
  const logged = stored.map((one) => loggedOf(table, one)).map((entry) =>
    hidesCreator && /create|import/.test(entry.action) ? { ...entry, user: null } : entry
  );
  const states = logged.flatMap(({ before, after }) => [before, after]).map((row) =>
    keysOf(fields, row)
  );
  const titles = withTitles ? await referenceTitles(source, fields, states) : [];
  const entries = logged.map((entry, index) =>
    shown(entry, fields, titles[2 * index], titles[2 * index + 1])
  );
  return { total: Number(total), entries };
}

function entriesOf(source: Source, key: unknown): Sql {
  return allOf([belongsTo(source, [key]), isKept(source.model)]);
}

/** The field may have held something else when the entry was made. */
export function keysOf(fields: Field[], row: Row): Row {
  return new Map(
    fields.filter(({ to }) => to).map((field) => {
      const [value, keyOf] = [row.get(field.id), (one: unknown) => readItem(field, one)];
      return [field.id, Array.isArray(value) ? value.map(keyOf) : keyOf(value)];
    }),
  );
}

function shown(
  { revision, at, user, action, before, after }: Logged,
  fields: Field[],
  fromTitles?: Values,
  toTitles?: Values,
): Values {
  const changes: Values = {};
  for (const field of fields.filter(({ id }) => before.has(id) || after.has(id))) {
    const { id } = field;
    const titles = field.to && fromTitles && { fromTitle: fromTitles[id], toTitle: toTitles![id] };
    setOwn(changes, id, { from: pastValue(field, before), to: pastValue(field, after), ...titles });
  }
  return { revision, at, user, action, changes };
}

/** An earlier file has no address. */
export function pastValue(field: Field, row: Row): unknown {
  const value = row.get(field.id);
  if (isEmpty(value)) return emptyOf(kindOf(field));
  if (kindOf(field) !== "file") return value;
  const { name, type, size } = value as StoredFile;
  return { name, type, size };
}

/** Sets the fields that the visitor may set as they were after that entry, under today's rules. */
export async function restoreState(
  transaction: Transaction,
  model: Model,
  given: unknown,
  revision: number,
): Promise<void> {
  const source = transaction.source(model);
  const current = await currentRow(source, given);
  const stored = await run(
    source.session,
    sql`SELECT * FROM topspin_history WHERE ${entriesOf(source, keyIn(current, source.table))}
      AND revision >= ${revision} ORDER BY revision DESC`,
  );
  const later = stored.map((one) => loggedOf(source.table, one));
  if (later.pop()?.revision !== revision) {
    throw new Refusal(404, "There is no such state. It may no longer be kept");
  }
  const state = new Map(
    later.flatMap(({ action, before }) => action === "delete" ? [] : [...before]),
  );
  const fields = source.fields.filter((field) =>
    state.has(field.id) && maySet(source.session.visitor, field)
  );
  const valuesOf = (areFiles: boolean) =>
    new Map(
      fields.filter((field) => (kindOf(field) === "file") === areFiles).map((
        { id },
      ) => [id, state.get(id)]),
    );
  const values = new Map([
    ...checkInput(source, valuesOf(false), "part", current),
    ...valuesOf(true),
  ]);
  await changeRow(transaction, model, current, values, "restore");
}

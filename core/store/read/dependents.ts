// What deleting a record would do to others.

import { allows } from "../../site/access.ts";
import type { Parameter } from "../database.ts";
import { type Field, labelFor } from "../field.ts";
import type { Model, Referrer } from "../model/model.ts";
import { may } from "../model/permissions.ts";
import type { Entry } from "../tables/catalog.ts";
import { Table } from "../tables/table.ts";
import { readAs } from "../value.ts";
import { count } from "./list.ts";
import { selectRows } from "./records.ts";
import { type Session, Source } from "./source.ts";
import { allOf, isAmong, NO_ROW, raw, run, type Sql, sql } from "./sql.ts";
import { titleFields, titlesOfRows } from "./titles.ts";
import { holds, reachable } from "./visible.ts";

/** The records that hang on it by one reference. Of those that the visitor may not see, only `effect`. */
export interface Dependent {
  effect: NonNullable<Field["onDelete"]>;
  collection?: string;
  label?: string;
  field?: string;
  count?: number;
  titles?: string[];
}

export interface DeletePlan {
  /** The keys of all that would be deleted, the record's own included. */
  doomed: Map<Model, Set<unknown>>;
  /** The rows whose reference would be cleared. */
  cleared: { referrer: Referrer; condition: Sql }[];
  dependents: Dependent[];
}

const MAX_TITLES = 5;

export async function planDelete(
  source: Source,
  key: unknown,
  entries: Map<string, Entry>,
): Promise<DeletePlan> {
  const { session } = source;
  const whole = (model: Model) => new Source({ ...session, visitor: undefined }, model);
  const { doomed, taken } = await cascade(whole, source.model, key);
  const plan: DeletePlan = { doomed, cleared: [], dependents: [] };
  let isAnyHidden = false;
  for (const [model, keys] of doomed) {
    for (const referrer of model.referrers) {
      const rows = whole(referrer.from);
      const spared = [...doomed.get(referrer.from) ?? []];
      const condition = referrer.field.onDelete === "cascade"
        ? rows.hasKey(taken.get(referrer) ?? [])
        : allOf([holds(rows, referrer.field, [...keys]), sql`NOT (${rows.hasKey(spared)})`]);
      const total = condition === NO_ROW ? 0 : await count(rows, condition);
      if (!total) continue;
      const dependent = await describe(
        new Source(session, referrer.from),
        referrer.field,
        condition,
      );
      if (dependent.count) plan.dependents.push(dependent);
      isAnyHidden ||= dependent.count !== total;
      if (referrer.field.onDelete === "clear") plan.cleared.push({ referrer, condition });
    }
    isAnyHidden ||= await isNamedByStranger(session, entries, model, [...keys]);
  }
  if (isAnyHidden) plan.dependents.push({ effect: "refuse" });
  return plan;
}

async function cascade(whole: (model: Model) => Source, root: Model, rootKey: unknown) {
  const doomed = new Map([[root, new Set([rootKey])]]);
  const taken = new Map<Referrer, unknown[]>();
  const queue: [Model, unknown[]][] = [[root, [rootKey]]];
  for (const [model, keys] of queue) {
    for (const referrer of model.referrers.filter(({ field }) => field.onDelete === "cascade")) {
      const { from, field } = referrer;
      const { key } = from.definition;
      const known = doomed.get(from) ?? new Set();
      const rows = await selectRows(whole(from), [key], holds(whole(from), field, keys));
      const fresh = rows.map((row) => row.get(key.id)).filter((one) =>
        !known.has(one) && known.add(one)
      );
      if (!fresh.length) continue;
      doomed.set(from, known);
      taken.set(referrer, (taken.get(referrer) ?? []).concat(fresh));
      queue.push([from, fresh]);
    }
  }
  return { doomed, taken };
}

/** A delete does nothing to other records that the visitor could not do themselves. */
async function describe(source: Source, field: Field, condition: Sql): Promise<Dependent> {
  const { name, definition: { label, key } } = source.model;
  const seen = allOf([condition, source.sees(field) ? reachable(source) : NO_ROW]);
  const { visitor } = source.session;
  const isAllowed = may(visitor, "write", source.model) &&
    (field.onDelete !== "clear" || !visitor || allows(field.access?.write, visitor.user));
  const first = sql`${seen} ORDER BY ${source.key} LIMIT ${MAX_TITLES}`;
  return {
    collection: name,
    label: label ?? labelFor(name.split("/").at(-1)!),
    field: field.id,
    effect: isAllowed ? field.onDelete! : "refuse",
    count: await count(source, seen),
    titles: await titlesOfRows(
      source,
      await selectRows(source, [key, ...titleFields(source)], first),
    ),
  };
}

/** By a reference that only another revision of the site knows. It must not dangle either. */
async function isNamedByStranger(
  session: Session,
  entries: Map<string, Entry>,
  model: Model,
  keys: unknown[],
) {
  const known = model.referrers.map(({ from, field }) =>
    `${from.name}/${session.tables.get(from)!.column(field).field.name}`
  );
  for (const [collection, { shape }] of entries) {
    for (
      const { name } of shape.fields.filter(({ to, name }) =>
        to === model.name && !known.includes(`${collection}/${name}`)
      )
    ) {
      const table = new Table(collection, shape);
      const column = table.named(name)!;
      const [from, value] = column.kind === "list"
        ? [
          `${table.linksOf(column)} AS l JOIN ${table.sql} AS t ON t.${table.key.sql} = l.owner`,
          "l.target",
        ]
        : [`${table.sql} AS t`, `t.${column.sql}`];
      const { kind } = column.kind === "list" ? column.item : column;
      const values = keys.flatMap((key) => readAs({ kind }, key) as Parameter ?? []);
      const isNamed = isAmong(session.engine, raw(value), kind, values);
      if ((await run(session, sql`SELECT 1 FROM ${raw(from)} WHERE ${isNamed} LIMIT 1`)).length) {
        return true;
      }
    }
  }
  return false;
}

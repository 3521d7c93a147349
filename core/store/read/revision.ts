// One number that moves whenever what a list shows may have changed, and that tells a visitor
// nothing of writes to rows that are not theirs.

import { asText, stringifyJson } from "../../data/json.ts";
import { type Model, type RowRule, stepsOf } from "../model/model.ts";
import { may, rowRulesFor, USER_PLACEHOLDERS } from "../model/permissions.ts";
import { shownBy } from "../model/reach.ts";
import type { Counters } from "../tables/catalog.ts";
import type { Session, Source } from "./source.ts";
import { anyOf, isAmong, raw, run, sql } from "./sql.ts";

/** Stands for all owners. No field holds an empty text. */
export const EVERY_OWNER = "";

/** As much of a value as an index entry is sure to hold. */
export function ownerOf(value: unknown): string {
  return asText(value).slice(0, 200).toWellFormed();
}

/** Writes are also counted by owner: the value that this one of the row rules looks at. */
export function ownerRuleIndex({ rowRules }: Model): number {
  const namesUser = ({ values }: RowRule) =>
    values.some((one) => Object.hasOwn(USER_PLACEHOLDERS, asText(one)));
  return Math.max(0, rowRules.findIndex(namesUser));
}

export async function revisionOf(
  { session, model }: Source,
  counters: Map<string, Counters>,
): Promise<number> {
  const { owned, whole } = countedFor(session, model);
  const revision = [...whole].reduce(
    (sum, { name }) => sum + (counters.get(name)?.revision ?? 0),
    0,
  );
  if (!owned.size) return revision;
  const isOwn = anyOf([...owned].map(([{ name }, { values }]) => {
    const owners = isAmong(session.engine, raw("owner"), "text", [
      EVERY_OWNER,
      ...values.map(ownerOf),
    ]);
    return sql`(collection = ${name} AND ${owners})`;
  }));
  const [{ writes }] = await run(
    session,
    sql`SELECT sum(writes) AS writes FROM topspin_owners WHERE ${isOwn}`,
  );
  return revision + Number(writes);
}

/** The collections in which only an owner's writes count, and those in which all do. */
function countedFor({ visitor }: Session, model: Model) {
  const owned = new Map<Model, RowRule>();
  const whole = new Set<Model>();
  const shown = shownBy(model).filter((one) => may(visitor, "read", one));
  for (const one of shown) {
    const rule = rowRulesFor(visitor, one)[ownerRuleIndex(one)];
    if (rule) owned.set(one, rule);
    else whole.add(one);
  }
  // A line changes hands with its order. The order's own count tells of that if its rule is the same.
  for (const one of shown) {
    for (const { path, values } of rowRulesFor(visitor, one)) {
      stepsOf(one, path).forEach(({ model: passed }, index) => {
        const rule = owned.get(passed);
        const isSame = rule && stringifyJson(rule.values) === stringifyJson(values) &&
          rule.path.length === path.length - index && rule.path.every((field, at) =>
            field === path[index + at]
          );
        if (index && !isSame) whole.add(passed);
      });
    }
  }
  return { owned, whole };
}

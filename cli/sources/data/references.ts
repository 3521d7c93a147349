// References come from a database's declarations, or else from names. Either way every value must
// name a record, or the column stays a plain one and loses nothing.

import { fold } from "../../../core/types/order.ts";
import { count } from "../../progress.ts";
import type { Remarks } from "../source.ts";
import { canBeKey } from "./keys.ts";
import { isPluralOf, subjectOf, wordsIn } from "./names.ts";
import { namesOf, type Plan, type Reference } from "./plan.ts";

const PEOPLE = /(users?|employees?|people|persons?|staff|members?|mitarbeiter)$/;
const SUPERIOR = /^(manager|boss|supervisor|superior|mentor|reportsto|lead|head)$/;
const ROLE = /^(owner|author|assignee|assignedto|creator|seller|salesrep|approver|\w+edby)$/;
const OWN_KIND = /^(parent|predecessor|successor|previous|next|replyto|duplicateof)$/;

export async function findReferences(plan: Plan, all: Plan[], remarks: Remarks): Promise<void> {
  const { declared, columns } = plan.survey.table;
  for (const { table, targets: names, ...rest } of declared?.references ?? []) {
    const to = all.find(({ survey, isPresent }) => !isPresent && isSame(survey.table.name, table));
    const places = names.map((name) =>
      to?.survey.table.columns.findIndex((own) => isSame(own.name, name)) ?? -1
    );
    const targets = names.length ? places : to?.survey.table.declared?.key ?? [];
    const reference = to && targets.length === rest.columns.length && !targets.includes(-1) &&
      { ...rest, to, targets };
    const flaw = reference ? await flawOf(plan, reference) : "that table or its key is missing";
    if (reference && !flaw) await adopt(plan, reference, remarks);
    else {
      remarks.leftOut.push(
        `${plan.name}: the reference from ${
          namesOf(plan, rest.columns)
        } to ${table}, as ${flaw}. ` +
          "Its values are kept",
      );
    }
  }
  // Many databases declare none at all.
  if (declared && all.some(({ survey }) => survey.table.declared?.references.length)) return;
  for (const column of columns.keys()) await guessReference(plan, column, all, remarks);
}

async function guessReference(plan: Plan, column: number, all: Plan[], remarks: Remarks) {
  const { filled, kinds, spellings } = plan.survey.profiles[column];
  if (!filled || kinds.has("object") || kinds.has("boolean")) return;
  const name = namesOf(plan, [column]);
  // A number in a customer's column `orders` is a count.
  if (/[^su]s$/i.test(name) && !kinds.has("list") && spellings.has("number")) return;
  let nearMiss: string | undefined;
  for (const to of tablesNamedBy(name, plan, all)) {
    if (to === plan && column === plan.key) continue;
    for (const target of targetsIn(to, name)) {
      const reference = { columns: [column], to, targets: [target] };
      const flaw = await flawOf(plan, reference);
      if (!flaw) {
        remarks.guessed.push(`${plan.name}: ${name} refers to ${to.name}`);
        return adopt(plan, reference, remarks);
      }
      if (subjectOf(name).length < wordsIn(name).length) {
        nearMiss ??= `${plan.name}: ${name} is no reference to ${to.name}, as ${flaw}`;
      }
    }
  }
  if (nearMiss) remarks.guessed.push(nearMiss);
}

async function adopt(plan: Plan, reference: Reference, remarks: Remarks): Promise<void> {
  const { to, columns, targets } = reference;
  if (plan.references.some((other) => other.columns.join() === columns.join())) return;
  plan.references.push(reference);
  const [target] = targets;
  const isFree = to.key === undefined &&
    !to.references.some(({ columns }) => columns.includes(target));
  if (targets.length === 1 && isFree && await canBeKey(to, target)) to.key = target;
  if (targets.length === 1 && to.key === target) return;
  const held = `the key of the record in ${to.name} with that ${namesOf(to, targets)}`;
  remarks.guessed.push(
    columns.length > 1
      ? `${plan.name}: a new field beside ${namesOf(plan, columns)} holds ${held}`
      : `${plan.name}: ${namesOf(plan, columns)} holds ${held}`,
  );
}

async function flawOf(
  plan: Plan,
  { columns, to, targets }: Reference,
): Promise<string | undefined> {
  const [{ values }, known] = [
    await plan.survey.distinct(columns),
    await to.survey.distinct(targets),
  ];
  if (to === plan && columns.join() === targets.join()) return "each record would name itself";
  if (columns.join() === `${plan.key}` && keysBehind(to).includes(plan)) {
    return "that key refers back";
  }
  if (!known.isUnique) return `${namesOf(to, targets)} repeats there`;
  const missing = values.size - values.countIn(known.values);
  return missing ? `it has ${count(missing, "value")} that no record there has` : undefined;
}

/** A table, the one that its key refers to, and so on. */
function keysBehind(plan: Plan): Plan[] {
  const next = plan.references.find(({ columns }) => columns.join() === `${plan.key}`);
  return [plan, ...next ? keysBehind(next.to) : []];
}

/** The likeliest first. */
function tablesNamedBy(column: string, from: Plan, all: Plan[]): Plan[] {
  const words = subjectOf(column).map(fold);
  const subject = words.join("");
  const isKeyName = words.length < wordsIn(column).length;
  const endings = (words: string[]) => words.map((_, start) => words.slice(start).join(""));
  const ranks = all.map((to) => {
    const names = endings(wordsIn(to.survey.table.name).map(fold));
    const key = to.key === undefined ? "" : namesOf(to, [to.key]);
    if (isPluralOf(names[0], subject)) return to === from ? 0 : 4;
    if (isKeyName && fold(key) === fold(column)) return 3;
    if (to === from && OWN_KIND.test(subject)) return 3;
    const things = isKeyName || words.length === 1 ? endings(words) : [];
    if (names.some((name) => things.some((thing) => isPluralOf(name, thing)))) return 2;
    if (PEOPLE.test(names[0]) && (SUPERIOR.test(subject) || ROLE.test(subject))) return 2;
    if (to === from && SUPERIOR.test(subject)) return 1;
    // `shipVia` and `shippers`, `cust_id` and `customers`.
    const isShortened = isKeyName ? words.length === 1 : /^(via|by|with)$/.test(words[1] ?? "");
    return isShortened && words[0].length > 2 && names[0].startsWith(words[0]) ? 1 : 0;
  });
  // A key that happens to count as another table's does is no reference.
  const least = from.key !== undefined && namesOf(from, [from.key]) === column ? 4 : 1;
  return [4, 3, 2, 1].filter((rank) => rank >= least)
    .flatMap((rank) => all.filter((_, index) => ranks[index] === rank));
}

/** Its key; then a column of the same name; then what its records are called. */
function targetsIn({ key, survey, isPresent }: Plan, column: string): number[] {
  const others = survey.table.columns.flatMap(({ name }, index) => {
    const isLikely = isSame(name, column) ||
      /^(name|title|code|email)$/.test(wordsIn(name).at(-1) ?? "");
    return isLikely && !isPresent ? index : [];
  });
  return [...new Set([...key === undefined ? [] : [key], ...others])];
}

function isSame(one: string, other: string): boolean {
  return one.toLowerCase() === other.toLowerCase();
}

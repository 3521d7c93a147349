// From the rows of a summary or of any list to one group for each value of `by`.

import { asText, isValues, own, valueAt, type Values } from "topspin/island";
import { extent } from "../../islands/chart/measure.ts";
import { startOf, timeOf } from "./periods.ts";
import type { Config, Measure } from "./schema.ts";

/** A number as its digits, so that a long one is shown exactly; `undefined` if there is none. */
export type Amount = `${number}` | undefined;

export interface Group {
  /** The value of `by`; for a period, its start as an instant. Empty where records have none. */
  key: string;
  /** What the record that `key` refers to is called. */
  title?: string;
  /** One for each measure. */
  amounts: Amount[];
}

export function amountOf(value: unknown): Amount {
  const text = asText(value).trim();
  const isNumber = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) && isFinite(Number(text));
  return isNumber ? text as Amount : undefined;
}

/** Each row of a summary is a group already. */
export function groupsOfSummary(rows: Values[], config: Config): Group[] {
  return rows.map((row) => ({
    key: keyOf(valueAt(row, config.by), config),
    title: titleIn(row, config),
    amounts: config.measures.map(({ name, aggregate }) =>
      amountOf(valueAt(row, name) ?? (aggregate === "sum" && !config.by ? 0 : null))
    ),
  }));
}

/** Groups in the order in which the list first has them. A record with several values is in each. */
export function groupsOfList(rows: Values[], config: Config): Group[] {
  const groups = new Map<string, { title?: string; rows: Values[] }>();
  if (!config.by) groups.set("", { rows: [] });
  for (const row of rows) {
    const values = config.by ? [valueAt(row, config.by)].flat() : [];
    (values.length ? values : [null]).forEach((value, index) => {
      const key = keyOf(value, config);
      if (!groups.has(key)) groups.set(key, { title: titleIn(row, config, index), rows: [] });
      groups.get(key)!.rows.push(row);
    });
  }
  return [...groups].map(([key, { title, rows }]) => ({
    key,
    title,
    amounts: config.measures.map((measure) => aggregated(rows, measure)),
  }));
}

/** Rounds away the noise of binary fractions: 0.1 + 0.2 - 0.3 is 0. */
export function sumOf(amounts: Amount[]): Amount {
  const given = amounts.filter((amount) => amount !== undefined);
  if (given.length < 2) return given[0];
  if (given.every((amount) => /^-?\d+$/.test(amount))) {
    return amountOf(given.reduce((sum, amount) => sum + BigInt(amount), 0n));
  }
  const sum = given.reduce((sum, amount) => sum + Number(amount), 0);
  const [, largest] = extent([sum, ...given.map(Number)].map(Math.abs));
  const decimals = 14 - Math.ceil(Math.log10(largest || 1));
  return amountOf(Number(sum.toFixed(Math.min(Math.max(decimals, 0), 100))));
}

function aggregated(rows: Values[], { aggregate, field }: Measure): Amount {
  if (aggregate === "count") return amountOf(rows.length);
  if (aggregate === "sum" && !rows.length) return "0";
  const amounts = rows.flatMap((row) => amountOf(valueAt(row, field)) ?? []);
  if (aggregate === "sum" || amounts.length < 2) return sumOf(amounts);
  if (aggregate === "avg") return amountOf(Number(sumOf(amounts)) / amounts.length);
  return amounts.reduce((a, b) => Number(a) < Number(b) === (aggregate === "min") ? a : b);
}

function keyOf(value: unknown, { period }: Config): string {
  const text = asText(value);
  if (!period) return text;
  const time = timeOf(text);
  return isNaN(time) ? "" : new Date(startOf(period, time)).toISOString();
}

function titleIn({ _titles }: Values, { by }: Config, index = 0): string | undefined {
  return isValues(_titles) && asText([own(_titles, by)].flat()[index]) || undefined;
}

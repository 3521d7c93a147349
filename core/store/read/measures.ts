// What a summary says of each group: `sum=total`, `count`.

import { fromUnits } from "../../types/decimal.ts";
import { type Field, isNumeric } from "../field.ts";
import { Refusal } from "../refusal.ts";
import { SPLIT } from "./arithmetic.ts";
import { readerOf, roughly } from "./records.ts";
import type { Source } from "./source.ts";
import { raw, type Sql, sql } from "./sql.ts";

export const FUNCTIONS = ["sum", "avg", "min", "max", "count"] as const;
export type FunctionName = (typeof FUNCTIONS)[number];

export interface Measure {
  parts: Sql[];
  order: Sql;
  /** From the values of `parts`. */
  read(parts: unknown[]): unknown;
}

/** An average of exact numbers has this many more decimals than they have. */
const AVERAGE_DIGITS = 4;

export function counting(value: Sql): Measure {
  const count = sql`count(${value})`;
  return { parts: [count], order: count, read: ([count]) => Number(count) };
}

export function measuring(source: Source, name: FunctionName, field: Field, value: Sql): Measure {
  if (name === "count") {
    return counting(field.type === "checkbox" ? sql`NULLIF(${value}, 0)` : value);
  }
  const isExtreme = name === "min" || name === "max";
  if (!isNumeric(field) && !(isExtreme && field.type.startsWith("date"))) {
    throw new Refusal(400, `Cannot take the ${name} of "${field.id}": it is no number`);
  }
  const plain = sql`${raw(name)}(${value})`;
  if (isExtreme) {
    return {
      parts: [plain],
      order: plain,
      read: ([one]) => readerOf(source, field)(one),
    };
  }
  const isSqlite = source.session.engine === "sqlite";
  const rough = isSqlite ? sql`(${value} * 1.0)` : sql`CAST(${value} AS NUMERIC)`;
  const order = name === "sum" ? sql`coalesce(sum(${rough}), 0)` : sql`avg(${rough})`;
  if (field.type === "number") return { parts: [order], order, read: ([one]) => roughly(one) };

  const split = raw(String(SPLIT));
  const halves = isSqlite
    ? [sql`sum(CAST(${value} / ${split} AS INTEGER))`, sql`sum(${value} % ${split})`]
    : [raw("0"), sql`sum(${value})`];
  return {
    parts: [...halves, sql`count(${value})`],
    order,
    read(parts) {
      const [upper, lower, count] = parts.map((part) => BigInt(part as bigint ?? 0));
      const [sum, digits] = [upper * SPLIT + lower, field.digits ?? 0];
      if (name === "sum") return fromUnits(sum, digits);
      if (!count) return null;
      const twice = 2n * sum * 10n ** BigInt(AVERAGE_DIGITS) / count;
      return fromUnits(twice - twice / 2n, digits + AVERAGE_DIGITS);
    },
  };
}

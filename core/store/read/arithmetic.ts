// Exact arithmetic in SQL. A decimal is a whole number of its smallest unit, and a quotient stays
// a fraction, so a formula is rounded once, at its end. PostgreSQL computes in NUMERIC, and SQLite
// in 64-bit integers, from which it falls back to doubles.

import type { Engine } from "../database.ts";
import type { Field } from "../field.ts";
import type { Operator } from "../model/model.ts";
import { raw, type Sql, sql } from "./sql.ts";

/** `top / (bottom * 10 ** scale)` */
export interface Term {
  top: Sql;
  bottom?: Sql;
  scale: number;
  /** A double has gone into it. */
  isRough?: boolean;
}

/** SQLite refuses a sum beyond 64 bits, so it adds the upper and the lower digits apart. */
export const SPLIT = 1_000_000_000n;

export function termOf(
  engine: Engine,
  value: Sql,
  { type, digits = 0 }: Pick<Field, "type" | "digits">,
): Term {
  const top = engine === "postgres" ? sql`CAST(${value} AS NUMERIC)` : value;
  return { top, scale: digits, isRough: type === "number" };
}

export function literal(engine: Engine, written: string): Term {
  const [whole, fraction = ""] = written.split(".");
  return termOf(engine, raw(String(BigInt(whole + fraction))), {
    type: "decimal",
    digits: fraction.length,
  });
}

export function operate(operator: Operator, left: Term, right: Term): Term {
  const isRough = left.isRough || right.isRough;
  const bottom = left.bottom ? times(left.bottom, right.bottom) : right.bottom;
  if (operator === "*") {
    return { top: times(left.top, right.top), bottom, scale: left.scale + right.scale, isRough };
  }
  if (operator === "/") {
    return {
      top: shifted(times(left.top, right.bottom), right.scale - left.scale),
      bottom: times(sql`NULLIF(${right.top}, 0)`, left.bottom),
      scale: Math.max(0, left.scale - right.scale),
      isRough,
    };
  }
  const scale = Math.max(left.scale, right.scale);
  const share = (term: Term, other: Term) =>
    shifted(times(term.top, other.bottom), scale - term.scale);
  return {
    top: sql`(${share(left, right)} ${raw(operator)} ${share(right, left)})`,
    bottom,
    scale,
    isRough,
  };
}

/** Without its `bottom`, as what is added up or compared must be. */
export function divided(term: Term): Term {
  if (!term.bottom) return term;
  return {
    top: sql`(${term.top} * 1.0000000000000000 / ${term.bottom})`,
    scale: term.scale,
    isRough: true,
  };
}

/** The sum over some rows. `from` is their `FROM … WHERE …`. */
export function total(engine: Engine, { top, isRough }: Term, from: Sql): Sql {
  if (engine === "postgres" || isRough) return sql`(SELECT coalesce(sum(${top}), 0) ${from})`;
  const sum = raw(`coalesce(sum(v / ${SPLIT}) * ${SPLIT} + sum(v % ${SPLIT}), 0)`);
  // The limit keeps the inner query apart, so that each value is computed once.
  return sql`(SELECT ${sum} FROM (SELECT ${top} AS v ${from} LIMIT -1))`;
}

/** The value as the field would store it. Halves are rounded away from zero. */
export function resultFor(engine: Engine, term: Term, { type, digits = 0 }: Field): Sql {
  const top = shifted(term.top, digits - term.scale);
  const bottom = term.scale > digits
    ? shifted(term.bottom ?? raw("1"), term.scale - digits)
    : term.bottom;
  const rough = divided({ top, bottom, scale: 0 }).top;
  if (type === "number") return sql`round(${rough}, 12)`;
  if (term.isRough) {
    // The first rounding takes off what doubles have added, which would tip a half either way.
    const whole = sql`round(round(${rough}, 6))`;
    return engine === "sqlite" ? sql`CAST(${whole} AS INTEGER)` : whole;
  }
  if (!bottom) return top;
  const quotient = (a: Sql, b: Sql) =>
    engine === "sqlite" ? sql`(${a} / ${b})` : sql`div(${a}, ${b})`;
  const halves = quotient(sql`(2 * ${top})`, bottom);
  return sql`(${halves} - ${quotient(halves, raw("2"))})`;
}

function times(one: Sql, other?: Sql): Sql {
  return other ? sql`(${one} * ${other})` : one;
}

function shifted(value: Sql, digits: number): Sql {
  return digits > 0 ? times(value, raw(`1${"0".repeat(digits)}`)) : value;
}

// A field's value in SQL. A formula is computed as it is read, over the rows that the visitor has.

import { type Field, isNumeric } from "../field.ts";
import type { Formula, Path } from "../model/model.ts";
import { divided, literal, operate, resultFor, type Term, termOf, total } from "./arithmetic.ts";
import type { Source } from "./source.ts";
import { allOf, NO_ROW, raw, type Sql, sql } from "./sql.ts";
import { hasLink, ownRows, reachable } from "./visible.ts";

export function valueOf(source: Source, field: Field): Sql {
  const formula = source.model.formulas.get(field);
  if (!formula) return source.at(source.table.column(field).sql);
  const term = compile(source, formula);
  return isNumeric(field) ? resultFor(source.session.engine, term, field) : term.top;
}

/** What the field is ordered and bounded by. A reference gives its key. */
export function orderOf(source: Source, field: Field): Sql {
  const { folded, order } = source.table.column(field);
  return folded ? source.at(order!) : valueOf(source, field);
}

/** Something of the target's row with that key; null if the visitor does not have it. */
export function lookUp(target: Source, key: Sql, value: Sql): Sql {
  // No visible row refers to one that an import still hides.
  const condition = allOf([
    sql`${target.key} = ${key}`,
    target.isReadable ? ownRows(target) : NO_ROW,
  ]);
  return sql`(SELECT ${value} FROM ${target.from} WHERE ${condition})`;
}

function compile(source: Source, formula: Formula): Term {
  const { engine } = source.session;
  if (formula.kind === "number") return literal(engine, formula.digits);
  if (formula.kind === "aggregate") return aggregate(source, formula);
  if (formula.kind === "path") {
    const [value, field] = [valueAlong(source, formula.path), formula.path.at(-1)!];
    return isNumeric(field) ? termOf(engine, value, field) : { top: value, scale: 0 };
  }
  const { operator, left, right } = formula;
  // A percentage only moves the point, so it stays exact in a sum.
  if (operator === "/" && right.kind === "number" && /^10*$/.test(right.digits)) {
    const term = operand(source, left);
    return { ...term, scale: term.scale + right.digits.length - 1 };
  }
  return operate(operator, operand(source, left), operand(source, right));
}

/** An empty field counts as 0, as in a spreadsheet. A division by 0 leaves the result empty. */
function operand(source: Source, formula: Formula): Term {
  const term = compile(source, formula);
  const mayBeEmpty = formula.kind === "path" || formula.kind === "aggregate";
  return mayBeEmpty ? { ...term, top: sql`coalesce(${term.top}, 0)` } : term;
}

function valueAlong(source: Source, [field, ...rest]: Path): Sql {
  if (!rest.length) return valueOf(source, field);
  const target = source.target(field);
  return lookUp(target, valueOf(source, field), valueAlong(target, rest));
}

function aggregate(source: Source, { name, over, of }: Formula & { kind: "aggregate" }): Term {
  const { engine } = source.session;
  const rows = source.nested(over.from);
  const refers = over.field.multiple
    ? hasLink(rows, over.field, sql`target = ${source.key}`)
    : sql`${valueOf(rows, over.field)} = ${source.key}`;
  const from = sql`FROM ${rows.from} WHERE ${allOf([refers, reachable(rows)])}`;
  const select = (value: Sql) => sql`(SELECT ${value} ${from})`;
  if (name === "count") {
    const counted = of?.kind === "path" ? valueAlong(rows, of.path) : raw("*");
    // An empty tick box is stored as 0.
    const isTick = of?.kind === "path" && of.path.at(-1)!.type === "checkbox";
    const count = sql`count(${isTick ? sql`NULLIF(${counted}, 0)` : counted})`;
    return termOf(engine, select(count), { type: "integer" });
  }
  const term = divided(compile(rows, of!));
  const top = name === "sum" ? total(engine, term, from) : select(sql`${raw(name)}(${term.top})`);
  return { ...term, top };
}

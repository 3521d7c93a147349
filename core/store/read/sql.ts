import { stringifyJson } from "../../data/json.ts";
import { type Engine, type Parameter, placeholders, type Query } from "../database.ts";
import type { Kind } from "../field.ts";

/** A piece of a statement, with its parameters. */
export class Sql {
  constructor(readonly text: string, readonly parameters: Parameter[] = []) {}
}

/** Whatever is put in that is no `Sql` becomes a parameter, and so can never be taken for SQL. */
export function sql(texts: TemplateStringsArray, ...parts: (Sql | Parameter)[]): Sql {
  let text = texts[0];
  const parameters: Parameter[] = [];
  parts.forEach((part, index) => {
    text += (part instanceof Sql ? part.text : "?") + texts[index + 1];
    if (part instanceof Sql) parameters.push(...part.parameters);
    else parameters.push(part);
  });
  return new Sql(text, parameters);
}

/** For names and words that Topspin itself has made. */
export function raw(text: string): Sql {
  return new Sql(text);
}

export function run({ query }: { query: Query }, { text, parameters }: Sql): ReturnType<Query> {
  return query(text, parameters);
}

export function joined(parts: Sql[], separator = ", "): Sql {
  return new Sql(
    parts.map(({ text }) => text).join(separator),
    parts.flatMap((one) => one.parameters),
  );
}

export const EVERY_ROW: Sql = raw("1 = 1");
export const NO_ROW: Sql = raw("1 = 0");
/** Longer lists go as one parameter. */
const MAX_LISTED = 50;

export function allOf(conditions: Sql[]): Sql {
  return conditions.includes(NO_ROW) ? NO_ROW : combined(conditions, "AND", EVERY_ROW);
}

export function anyOf(conditions: Sql[]): Sql {
  return conditions.includes(EVERY_ROW) ? EVERY_ROW : combined(conditions, "OR", NO_ROW);
}

/** As a balanced tree, because SQLite limits how deep an expression may be. */
function combined(all: Sql[], operator: string, neutral: Sql): Sql {
  const conditions = all.filter((condition) => condition !== neutral);
  if (conditions.length < 2) return conditions[0] ?? neutral;
  const halves = [conditions.splice(0, conditions.length >> 1), conditions];
  return sql`(${joined(halves.map((half) => combined(half, operator, neutral)), ` ${operator} `)})`;
}

/** Whether an expression of that kind has one of these values, of which there may be any number. */
export function isAmong(engine: Engine, expression: Sql, kind: Kind, values: Parameter[]): Sql {
  if (!values.length) return NO_ROW;
  if (values.length === 1) return sql`${expression} = ${values[0]}`;
  // A double might not come through JSON to the last bit.
  if (values.length <= MAX_LISTED || kind === "number") {
    return sql`${expression} IN (${new Sql(placeholders(values.length), values)})`;
  }
  const list = stringifyJson(values);
  if (engine === "sqlite") return sql`${expression} IN (SELECT value FROM json_each(${list}))`;
  const type = raw(typeof values[0] === "string" ? "TEXT" : "BIGINT");
  const items = sql`json_array_elements_text(CAST(CAST(${list} AS TEXT) AS json))`;
  return sql`${expression} IN (SELECT CAST(value AS ${type}) FROM ${items})`;
}

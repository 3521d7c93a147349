import { stringifyJson } from "../data/json.ts";
import type { Parameter } from "./database.ts";
import type { Filter } from "./definition.ts";
import { Refusal } from "./refusal.ts";
import { type Column, fold, type Table } from "./table.ts";
import { isEmpty, readAs } from "./value.ts";

export interface Condition {
  sql: string;
  parameters: Parameter[];
}

export const EVERY_ROW: Condition = { sql: "1 = 1", parameters: [] };
const NO_ROW: Condition = { sql: "1 = 0", parameters: [] };
const MAX_VALUES = 100;
const MAX_VALUE_LENGTH = 1000;

function join(conditions: Condition[], operator: string): Condition {
  return {
    sql: `(${conditions.map(({ sql }) => sql).join(` ${operator} `)})`,
    parameters: conditions.flatMap(({ parameters }) => parameters),
  };
}

export function allOf(conditions: Condition[]): Condition {
  const narrowing = conditions.filter((condition) => condition !== EVERY_ROW);
  return narrowing.length ? join(narrowing, "AND") : EVERY_ROW;
}

/** The rows that pass every filter. A filter given several times passes any of its values. */
export function filterCondition(
  table: Table,
  filters: Filter[],
  valuesOf: (id: string) => string[],
): Condition {
  return allOf(filters.map(({ id, label, fields, match }) => {
    const values = valuesOf(id).filter((value) => !isEmpty(value));
    if (!values.length) return EVERY_ROW;
    if (values.length > MAX_VALUES || values.some(({ length }) => length > MAX_VALUE_LENGTH)) {
      throw new Refusal(400, `The filter "${label}" is too long`);
    }
    const columns = fields.map((field) => table.column(field.id)!);
    const matching = (value: string) => columns.map((column) => compare(column, match, value));
    return join(values.map((value) => join(matching(value.trim()), "OR")), "OR");
  }));
}

function compare(column: Column, match: Filter["match"], text: string): Condition {
  const value = readAs(match === "contains" || !column.order ? "text" : column.kind, text);
  if (value === undefined) return NO_ROW;
  if (match === "contains") {
    return contains(column.folded ?? `CAST(${column.sql} AS TEXT)`, fold(value as string));
  }
  if (!column.order) {
    // Not LIKE, which ignores case in SQLite alone.
    const sql = `replace(${column.sql}, ?, '') <> ${column.sql}`;
    return { sql, parameters: [stringifyJson(value)] };
  }
  const operator = { equals: "=", min: ">=", max: "<=" }[match];
  const byOrder = { sql: `${column.order} ${operator} ?`, parameters: [column.encodeOrder(value)] };
  if (match !== "equals" || !column.folded) return byOrder;
  return allOf([byOrder, { sql: `${column.sql} = ?`, parameters: [column.encode(value)] }]);
}

function contains(expression: string, part: string): Condition {
  const pattern = `%${part.replace(/[!%_]/g, "!$&")}%`;
  return { sql: `${expression} LIKE ? ESCAPE '!'`, parameters: [pattern] };
}

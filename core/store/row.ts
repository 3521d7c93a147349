import { didYouMean } from "../config/suggest.ts";
import { isValues, type Values } from "../data/values.ts";
import type { Definition } from "./definition.ts";
import type { Field } from "./field.ts";
import { Refusal } from "./refusal.ts";
import { checkValue } from "./rules.ts";
import { isEmpty } from "./value.ts";

/** Values by field id. Unlike a record, it does not nest. */
export type Row = Map<string, unknown>;

/** Undoes the nesting of dotted ids. Names that belong to no field are kept as they are. */
export function flatten({ fields }: Pick<Definition, "fields">, record: Values): Row {
  const row: Row = new Map();
  const visit = (values: Values, prefix: string) => {
    for (const [name, value] of Object.entries(values)) {
      const inner = `${prefix}${name}.`;
      if (isValues(value) && fields.some(({ id }) => id.startsWith(inner))) visit(value, inner);
      else row.set(prefix + name, value);
    }
  };
  visit(record, "");
  return row;
}

/** `whole` fills in the fields that are not given; `part` leaves them out. */
export type Extent = "whole" | "part";

/** What the API adds to a record, so that one can be sent back as it came. */
export const ADDED_NAMES: string[] = ["_title", "_titles"];

/** The clean values, and a message for each name whose value is refused. Formulas are left out. */
export function checkRow({ fields }: Pick<Definition, "fields">, given: Row, extent: Extent) {
  const row: Row = new Map();
  const errors = new Map<string, string>();
  for (const field of fields) {
    const isGiven = given.has(field.id);
    if (field.formula !== undefined || (!isGiven && extent === "part")) continue;
    const value = isGiven ? given.get(field.id) : field.defaultVal;
    // The server fills it in, so it is no fault if it is required.
    const result = field.auto && isEmpty(value) ? { value: null } : checkValue(field, value);
    if (result.error) errors.set(field.id, result.error);
    else row.set(field.id, result.value);
  }
  for (const [name, value] of given) {
    if (row.has(name) || isEmpty(value) || ADDED_NAMES.includes(name)) continue;
    if (fields.some(({ id }) => id === name)) continue;
    const hint = didYouMean(name, fields.map(({ id }) => id));
    errors.set(name, `There is no such field to store this in${hint}`);
    // A body made of unknown names must not cost a suggestion for each.
    if (errors.size > fields.length + 10) break;
  }
  return { row, errors };
}

/** The refusal of a row, with a message for each name at fault. */
export function refusalOf(fields: Field[], errors: Map<string, string>, index?: number): Refusal {
  const labels = [...errors.keys()].map((name) =>
    fields.find(({ id }) => id === name)?.label ?? name
  );
  return new Refusal(422, `Nothing was saved. Please check: ${labels.join(", ")}`, {
    errors: Object.fromEntries(errors),
    index,
  });
}

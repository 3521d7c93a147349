import { didYouMean } from "../config/suggest.ts";
import { isValues, type Values } from "../data/values.ts";
import type { Definition } from "./definition.ts";
import { Refusal } from "./refusal.ts";
import { isEmpty, valueSchema } from "./value.ts";

/** Values by field id. Unlike a record, it does not nest. */
export type Row = Map<string, unknown>;

/** Undoes the nesting of dotted ids. Names that belong to no field are kept as they are. */
export function flatten({ fields }: Definition, record: Values): Row {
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

/** The clean values, and a message for each name whose value is refused. */
export function checkRow({ fields }: Definition, given: Row, extent: Extent) {
  const row: Row = new Map();
  const errors = new Map<string, string>();
  for (const field of fields) {
    const isGiven = given.has(field.id);
    if (!isGiven && extent === "part") continue;
    const result = valueSchema(field).safeParse(isGiven ? given.get(field.id) : field.defaultVal);
    if (result.error) errors.set(field.id, result.error.issues[0].message);
    else row.set(field.id, result.data);
  }
  for (const [name, value] of given) {
    if (row.has(name) || errors.has(name) || isEmpty(value)) continue;
    const hint = didYouMean(name, fields.map(({ id }) => id));
    errors.set(name, `There is no such field to store this in${hint}`);
    // A body made of unknown names must not cost a suggestion for each.
    if (errors.size > fields.length + 10) break;
  }
  return { row, errors };
}

export function rowOrRefusal(definition: Definition, given: Row, extent: Extent): Row {
  const { row, errors } = checkRow(definition, given, extent);
  if (!errors.size) return row;
  const labels = [...errors.keys()]
    .map((name) => definition.fields.find(({ id }) => id === name)?.label ?? name);
  throw new Refusal(422, `Nothing was saved. Please check: ${labels.join(", ")}`, {
    errors: Object.fromEntries(errors),
  });
}

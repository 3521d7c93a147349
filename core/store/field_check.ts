// What a field's keys must have in common, with each other and with the fields beside it.

import type { Complain } from "./complain.ts";
import { type Field, isNumeric, isSortable } from "./field.ts";
import { checkValue } from "./rules.ts";
import { isEmpty } from "./value.ts";

const TEXTS = ["text", "email", "url", "tel"];
const NUMBERS = ["integer", "number", "decimal"];
const BOUNDED_TYPES = [...TEXTS, ...NUMBERS, "select", "reference"];
const TYPES_BY_RULE: Record<string, string[]> = {
  min: BOUNDED_TYPES,
  max: BOUNDED_TYPES,
  regExp: TEXTS,
  options: ["select"],
  multiple: ["select", "reference"],
  to: ["reference"],
  onDelete: ["reference"],
  digits: ["decimal"],
  currency: NUMBERS,
  maxBytes: ["file", "image"],
};
const RULES_OF_INPUT = ["required", "unique", "defaultVal", "min", "max", "auto"] as const;

export function checkField(field: Field, key: string, fields: Field[], complain: Complain): void {
  const { id, type, min, max } = field;
  const ids = fields.map((other) => other.id);
  const rival = ids.indexOf(id) < fields.indexOf(field)
    ? id
    : [key, ...ids].find((outer) => id.startsWith(`${outer}.`));
  if (rival) complain(["id"], `Found "${id}", but "${rival}" is a field already`);
  for (const [rule, types] of Object.entries(TYPES_BY_RULE)) {
    if (!isGiven(field[rule as keyof Field]) || types.includes(type)) continue;
    complain([rule], `Found "${rule}", which has no effect on the type "${type}"`);
  }
  if (fields.some((other) => other.id === field.renamedFrom)) {
    complain(["renamedFrom"], `Found "${field.renamedFrom}", which is still a field`);
  }
  if (type === "select" && !field.options.length) {
    complain(["options"], "Found no options, wanted at least one for a select");
  }
  if (field.unique && !isSortable(field)) {
    complain(["unique"], "Found a list, file or JSON value, which cannot be unique");
  }
  if (min !== undefined && max !== undefined && min > max) {
    complain(["min"], `Found ${min}, wanted at most "max", which is ${max}`);
  }
  if (type === "reference") checkReference(field, complain);
  if (field.formula !== undefined) checkComputed(field, complain);
  if (field.auto) checkAuto(field, complain);
  checkDefault(field, complain);
}

function isGiven(value: unknown): boolean {
  return !isEmpty(value) && value !== false;
}

function checkReference(field: Field, complain: Complain): void {
  if (!field.to) complain(["to"], 'Found no "to", wanted the resource that it refers to');
  if (field.required && field.onDelete === "clear") {
    complain(["onDelete"], 'Found "clear", which would empty a required field');
  }
  for (const bound of ["min", "max"] as const) {
    if (field.multiple || field[bound] === undefined) continue;
    complain([bound], `Found "${bound}", which has no effect without "multiple"`);
  }
}

function checkComputed(field: Field, complain: Complain): void {
  if (!isNumeric(field) && field.type !== "date" && field.type !== "datetime") {
    complain(["type"], `Found "${field.type}", wanted a number or a date for a formula`);
  }
  for (const rule of RULES_OF_INPUT.filter((rule) => isGiven(field[rule]))) {
    complain([rule], `Found "${rule}", which has no effect on a formula`);
  }
}

function checkAuto({ auto, type, multiple }: Field, complain: Complain): void {
  const types = auto === "creator" ? ["text", "email", "reference"] : ["datetime", "date"];
  if (types.includes(type) && !multiple) return;
  complain(["auto"], `Found "${auto}", which needs one value of the type ${types.join(" or ")}`);
}

export function checkDefault(field: Field, complain: Complain): void {
  if (field.defaultVal === undefined) return;
  const { value, error } = checkValue(field, field.defaultVal);
  if (error) complain(["defaultVal"], `Found a value that is refused: ${error}`);
  else field.defaultVal = value;
}

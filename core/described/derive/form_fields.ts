import type { Values } from "../../data/values.ts";
import type { Offer } from "../offer.ts";
import type { ServedField } from "../resource.ts";
import { pickerSource } from "./references.ts";

export const NO_CHOICE = { option: "", value: "" };
/** Longer forms get two columns. */
const ONE_COLUMN_FIELDS = 5;
const SECRET = /password|passphrase|secret|token/i;

/** The fields of a form in one column, or half of them in each of two. */
export function inColumns(offer: Offer, fields: ServedField[], hidden: Values[] = []): Values {
  const shown = fields.map((field) => formField(offer, field));
  const split = shown.length > ONE_COLUMN_FIELDS ? Math.ceil(shown.length / 2) : shown.length;
  return {
    formFields1: [...hidden, ...shown.slice(0, split)],
    formFields2: split < shown.length ? shown.slice(split) : undefined,
  };
}

/** The fields of a page's form in reading order, two to a line unless one needs the room. */
export function inRows(offer: Offer, fields: ServedField[], hidden: Values[] = []): Values {
  const isWide = ({ type, rows, multiple, maxBytes }: ServedField) =>
    type === "json" || rows || multiple || maxBytes;
  const lines: ServedField[][] = [];
  for (const field of fields) {
    const last = lines.at(-1);
    if (last?.length === 1 && !isWide(last[0]) && !isWide(field)) last.push(field);
    else lines.push([field]);
  }
  const columns = lines.map((line) => line.map((field) => [formField(offer, field)]));
  const groups = hidden.length ? [[hidden], ...columns] : columns;
  return {
    fieldGroups: groups.map((group) => ({ columns: group.map((formFields) => ({ formFields })) })),
  };
}

/** A described field as a form's. */
export function formField(offer: Offer, field: ServedField): Values {
  const { id, label, descr, required, defaultVal, readOnly } = field;
  const use = readOnly ? { computed: true } : { required: required || undefined, defaultVal };
  return { id, label, descr, ...use, ...control(offer, field) };
}

function control(offer: Offer, field: ServedField): Values {
  const { type, regExp, rows, digits, currency, maxBytes, options, min, max } = field;
  const multiple = field.multiple || undefined;
  switch (type) {
    case "integer":
      return { type: "number", digits: 0, currency, min, max };
    case "number":
    case "decimal":
      return { type, digits, currency, min, max };
    case "file":
    case "image":
      return { type, maxBytes };
    case "select": {
      const isPreset = multiple || (field.required && field.defaultVal !== undefined);
      return { type, multiple, options: isPreset ? options : [NO_CHOICE, ...options] };
    }
    case "reference": {
      const to = pickerSource(offer, field);
      return to ? { type, to, multiple } : { type: "text" };
    }
    default:
      return { type: field.writeOnly && SECRET.test(field.id) ? "password" : type, regExp, rows };
  }
}

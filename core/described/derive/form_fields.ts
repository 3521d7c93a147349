import type { Values } from "../../data/values.ts";
import type { Offer } from "../offer.ts";
import type { ServedField } from "../resource.ts";
import { pickerSource } from "./references.ts";

export const NO_CHOICE = { option: "", value: "" };
const SECRET = /password|passphrase|secret|token/i;

/** A described field as a form's. */
export function formField(offer: Offer, field: ServedField): Values {
  const { id, label, descr, required, defaultVal, readOnly } = field;
  const use = readOnly ? { computed: true } : { required: required || undefined, defaultVal };
  return { id, label, descr, ...use, ...control(offer, field) };
}

function control(offer: Offer, field: ServedField): Values {
  const { type, regExp, rows, digits, currency, maxBytes, options } = field;
  const multiple = field.multiple || undefined;
  switch (type) {
    case "integer":
    case "number":
      return { type: "number", currency };
    case "decimal":
      return { type, digits, currency };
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

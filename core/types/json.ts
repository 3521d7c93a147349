import { asText, stringifyJson } from "../data/json.ts";
import { sortKeyOf } from "./order.ts";
import { jsonIn } from "./text.ts";
import { Unreadable, type ValueType } from "./value_type.ts";

/** Any JSON value. A text that is no object or list stands for itself. */
export const json: ValueType = {
  read: (typed) => !typed.trim() ? null : (/^\s*[[{]/.test(typed) && jsonIn(typed)) || typed,
  writeBack(typed, original) {
    const value = json.read(typed);
    const wasNested = typeof original === "object" && original !== null;
    if (wasNested && typeof value === "string") {
      throw new Unreadable("Keep this as valid JSON of the same kind");
    }
    return value;
  },
  edit: (value) => typeof value === "object" && value ? stringifyJson(value, 2) : asText(value),
  show: asText,
  sortKey: sortKeyOf,
};

import { asText, parseExactJson } from "../data/json.ts";
import { isNumber } from "../data/long_decimal.ts";
import { isValues } from "../data/values.ts";
import { sortKeyOf } from "./order.ts";
import { Unreadable, type ValueType } from "./value_type.ts";

/** Text, and whatever a service sends for a field or column that names no type. */
export const text: ValueType<string> = {
  // Browsers send line breaks as CR LF or as LF, depending on how a form is submitted.
  read: (typed) => typed.replace(/\r\n?/g, "\n"),
  writeBack(typed, original) {
    const read = text.read(typed);
    if (typeof original === "string") {
      return original.includes("\r\n") ? read.replaceAll("\n", "\r\n") : read;
    }
    const parsed = jsonIn(read);
    const isSameKind = (is: (value: unknown) => boolean) => is(original) && is(parsed);
    if (isSameKind(isNumber)) return asText(parsed) === read.trim() ? parsed : read;
    if ([isValues, Array.isArray, isFlag].some(isSameKind)) return parsed;
    if (!Array.isArray(original) && !isValues(original)) return read;
    if (!read.trim()) return Array.isArray(original) ? [] : null;
    if (!isPlainList(original)) throw new Unreadable("Keep this as valid JSON of the same kind");
    return itemsIn(read).map((item) =>
      original.find((old) => asText(old) === item) ?? text.writeBack(item, original[0])
    );
  },
  edit: (value) => isPlainList(value) ? value.join(", ") : text.read(asText(value)),
  show: (value) => Array.isArray(value) ? value.map(labelOf).join(", ") : asText(value),
  sortKey: (value) => sortKeyOf(Array.isArray(value) ? text.show(value) : value),
};

/** What an item of a list is called. An object goes by its name. */
export function labelOf(item: unknown): string {
  return asText(isValues(item) ? item.name ?? item.title ?? item.label ?? item : item);
}

export function itemsIn(typed: string): string[] {
  return typed.split(/[,;|\n]/).map((item) => item.trim()).filter(Boolean);
}

export function jsonIn(typed: string): unknown {
  try {
    return parseExactJson(typed);
  } catch {
    return undefined;
  }
}

function isFlag(value: unknown): boolean {
  return typeof value === "boolean";
}

/** Whether its items can be typed between commas, and come back as they were. */
function isPlainList(value: unknown): value is unknown[] {
  return Array.isArray(value) &&
    value.every((item) =>
      (typeof item === "string" || isNumber(item)) && itemsIn(String(item))[0] === String(item)
    );
}

import { asText } from "topspin/island";
import type { Field, Option } from "./types.ts";

export function isChoice({ type }: Field): boolean {
  return /select|flag|checkbox|radio/.test(type);
}

export function isSame(some: string[], others: string[]): boolean {
  return JSON.stringify(some.toSorted()) === JSON.stringify(others.toSorted());
}

/** A value as the field's control shows it. */
export function textsFrom(field: Field, value: unknown, options: Option[]): string[] {
  const { type, multiple, single } = field;
  if (!isChoice(field)) return [shownText(field, value)];
  const textsOf = (some: Option[]): string[] => some.map((option) => asText(option.value));
  const isDropDown = type === "select" && !multiple;
  if (value === undefined) {
    const chosen = options.filter(({ selected }) => selected);
    return textsOf(
      isDropDown ? [...chosen, ...options.filter(({ disabled }) => !disabled)].slice(0, 1) : chosen,
    );
  }
  if (type === "flag") return /^(false|0|no|off|)$/i.test(asText(value)) ? [] : textsOf(options);
  const list = [value].flat().map(asText);
  if (isDropDown) return [list[0] ?? ""];
  return single ? textsOf(options).filter((text) => list.includes(text)) : list.filter(Boolean);
}

/** Browsers tidy what they are given. Doing the same here tells an untouched field from an edit. */
function shownText({ type, rows, hidden }: Field, value: unknown): string {
  const text = asText(value).replace(/\r\n?/g, "\n");
  if (hidden || rows) return text;
  if (type === "color") return /^#[\da-f]{6}$/i.test(text) ? text.toLowerCase() : "#000000";
  if (type === "number") return isNaN(+text) ? "" : text.trim();
  if (type === "date") {
    // No time zone comes into it: a date is the same day for everyone.
    const iso = /^-?\d{9,}$/.test(text) || typeof value === "number"
      ? new Date(+text).toJSON()
      : text;
    return iso?.match(/^\d{4}-\d\d-\d\d/)?.[0] ?? "";
  }
  return (/email|url/.test(type) ? text.trim() : text).replaceAll("\n", " ");
}

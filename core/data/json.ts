// JSON that loses no digit. Older browsers show a reviver no source text and have no `rawJSON`, so
// a long number passes through the built-in functions as a text with a mark in front.

import { exactNumber, LongDecimal } from "./long_decimal.ts";

const MAY_HOLD_LONG_NUMBER = /(?:^|[:,[\s])-?[\d.]{16}/;
const TEXT_OR_NUMBER =
  /"[^"\\]*(?:\\.[^"\\]*)*(?:"|\\?$)|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?/gis;
/** No id or amount is longer, and `BigInt` takes more than linear time. */
const MAX_INTEGER_LENGTH = 1000;

/** Integers beyond 2^53 become `bigint`: many databases hand them out as ids. */
export function parseJson(text: string): unknown {
  return parseLongNumbers(text, (literal) => /[.e]/i.test(literal) ? +literal : readLong(literal));
}

/** For values that may be written back: a fraction that a double would round is a `LongDecimal`. */
export function parseExactJson(text: string): unknown {
  return parseLongNumbers(text, readLong);
}

function readLong(literal: string): unknown {
  return literal.length > MAX_INTEGER_LENGTH ? new LongDecimal(literal) : exactNumber(literal);
}

function parseLongNumbers(text: string, read: (literal: string) => unknown): unknown {
  // This also refuses bad JSON, in words that quote the text as it was given.
  const value = JSON.parse(text);
  if (!MAY_HOLD_LONG_NUMBER.test(text)) return value;
  const mark = newMark();
  const marked = text.replace(TEXT_OR_NUMBER, (token) => {
    const isRounded = token.length > 15 && token[0] !== '"' && typeof read(token) !== "number";
    return isRounded ? `"${mark}${token}"` : token;
  });
  if (marked.length === text.length) return value;
  return JSON.parse(
    marked,
    (_key, item) =>
      typeof item === "string" && item.startsWith(mark) ? read(item.slice(mark.length)) : item,
  );
}

export function stringifyJson(value: unknown, indent?: number): string {
  // A replacer is several times slower, so it runs only where there may be a long number.
  try {
    const text = JSON.stringify(value, null, indent);
    if (!text?.includes(LongDecimal.JSON_KEY)) return text;
  } catch { /* A bigint. Anything else is thrown again below. */ }
  const mark = newMark();
  return JSON.stringify(value, function (key, item) {
    const own = this[key];
    return typeof own === "bigint" || own instanceof LongDecimal ? `${mark}${own}` : item;
  }, indent).replace(new RegExp(`"${mark}([^"]*)"`, "g"), "$1");
}

/** Random, so that no text in the data can pass for a number. */
function newMark(): string {
  return `n${crypto.getRandomValues(new Uint32Array(3)).join("")}:`;
}

/** JSON that cannot end or comment out the `script` element that holds it. */
export function stringifyForScript(value: unknown): string {
  return stringifyJson(value).replaceAll("<", "\\u003c");
}

/** A value as a person reads it: nothing for null, JSON for an object. */
export function asText(value: unknown): string {
  return typeof value === "object" && value !== null ? stringifyJson(value) : String(value ?? "");
}

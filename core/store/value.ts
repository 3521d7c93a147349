// One value of one field, as the API takes it. Forms send everything as text, so text is read as
// the field's kind, though only in spellings that mean the same in every language.

import { asText } from "../data/json.ts";
import { isNumber } from "../data/long_decimal.ts";
import { isEmpty, isValues } from "../data/values.ts";
import { boolean } from "../types/boolean.ts";
import { datetime } from "../types/datetime.ts";
import { decimal, toUnits } from "../types/decimal.ts";
import { integer } from "../types/integer.ts";
import { momentOf } from "../types/moment.ts";
import { number } from "../types/number.ts";
import { jsonIn, text } from "../types/text.ts";
import { Unreadable } from "../types/value_type.ts";
import { type Field, type KeyKind, type Kind, kindOf } from "./field.ts";
import { Upload } from "./upload.ts";

export { isEmpty };

/** As much of a field as its stored values depend on. */
export interface Form {
  kind: Kind;
  digits?: number;
  /** The kind of a list's items. Default: text. */
  itemKind?: KeyKind;
}

const MAX_JSON_DEPTH = 50;
const MAX_NUMBER_LENGTH = 400;
/** Eighteen digits always fit a 64-bit integer. */
const DECIMAL_UNITS = 10n ** 18n;
const PLAIN_NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const MACHINE = { decimal: "." } as const;
const TOO_LONG = "Enter a number with fewer digits";

const READERS: Record<Kind, (value: unknown, form: Form) => unknown> = {
  text(value) {
    if (typeof value === "object" && !isNumber(value)) refuse("Enter text");
    const read = text.read(isNumber(value) ? digitsOf(value) : String(value));
    return read.isWellFormed() && !read.includes("\0")
      ? read
      : refuse("Remove unreadable characters");
  },
  integer(value) {
    if (Number.isSafeInteger(value)) return value as number + 0;
    const digits = digitsOf(value);
    // A double this large has been rounded already.
    if (typeof value === "number" || !/^[+-]?\d+(\.0*)?$/.test(digits)) {
      refuse("Enter a whole number");
    }
    const whole = digits.length <= 40 ? integer.read(digits, MACHINE)! : refuse(TOO_LONG);
    return BigInt.asIntN(64, BigInt(whole)) === BigInt(whole) ? whole : refuse(TOO_LONG);
  },
  number(value) {
    const digits = plainNumber(value);
    const exact = number.read(digits, MACHINE);
    // A long run of digits is an id of some sort, which rounding would silently turn into another.
    const isRounded = typeof exact === "bigint" && /^[+-]?\d+$/.test(digits) &&
      exact !== BigInt(Number(exact)) && String(exact) !== String(Number(exact));
    return isRounded ? refuse(TOO_LONG) : Number(exact) + 0;
  },
  decimal(value, { digits = 0 }) {
    const amount = decimal.read(plainNumber(value), { ...MACHINE, digits });
    const units = toUnits(amount, digits) ?? DECIMAL_UNITS;
    return units > -DECIMAL_UNITS && units < DECIMAL_UNITS ? amount : refuse(TOO_LONG);
  },
  boolean: (value) => boolean.read(scalarText(value) || refuse("Enter true or false")),
  date(value) {
    const day = scalarText(value);
    return momentOf(day)?.kind === "day" ? day : refuse("Enter a date, such as 2026-12-31");
  },
  datetime(value) {
    const written = scalarText(value);
    const instant = /^\d{4}-/.test(written) && momentOf(written) ? datetime.read(written)! : "";
    return /^\d{4}-/.test(instant)
      ? instant
      : refuse("Enter a date and time, such as 2026-12-31 14:30");
  },
  list(value, { itemKind = "text" }) {
    const items = [value].flat().filter((item) => !isEmpty(item));
    return [...new Set(items.map((item) => READERS[itemKind](item, { kind: itemKind })))];
  },
  file: (value) => value instanceof Upload ? value : refuse("Choose a file"),
  json(value) {
    checkJson(value, MAX_JSON_DEPTH);
    return value;
  },
};

function refuse(message: string): never {
  throw new Unreadable(message);
}

function scalarText(value: unknown): string {
  return typeof value === "object" && !isNumber(value) ? "" : String(value).trim();
}

function digitsOf(value: unknown): string {
  const digits = scalarText(value);
  return digits.length > MAX_NUMBER_LENGTH ? refuse(TOO_LONG) : digits;
}

function plainNumber(value: unknown): string {
  const digits = digitsOf(value);
  if (!PLAIN_NUMBER.test(digits)) refuse("Enter a number, such as 12.5");
  return Number.isFinite(Number(digits)) ? digits : refuse(TOO_LONG);
}

function checkJson(value: unknown, levels: number): void {
  if (isNumber(value)) digitsOf(value);
  if (!isValues(value) && !Array.isArray(value)) return;
  if (!levels) refuse(`Nest at most ${MAX_JSON_DEPTH} levels`);
  for (const item of Object.values(value)) checkJson(item, levels - 1);
}

export function formOf(field: Field): Form {
  const kind = kindOf(field);
  return { kind, digits: field.digits, itemKind: kind === "list" ? field.keyType : undefined };
}

/** What a field holds when nothing was entered. */
export function emptyOf(kind: Kind): unknown {
  return kind === "boolean" ? false : kind === "list" ? [] : null;
}

/** The value in that form, whatever a field's rules say. Throws `Unreadable`. */
export function readValue(form: Form, value: unknown): unknown {
  return isEmpty(value) ? emptyOf(form.kind) : READERS[form.kind](value, form);
}

/** Like `readValue`, but gives `undefined` for what cannot be read. */
export function readAs(form: Form, value: unknown): unknown {
  try {
    return readValue(form, value);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
  }
}

/** One value that the field can hold, or one item of its list: a key, or what a filter looks for. */
export function readItem(field: Field, value: unknown): unknown {
  const form = formOf(field);
  const item = typeof value === "string" ? value.trim() : value;
  return readAs(form.kind === "list" ? { kind: form.itemKind ?? "text" } : form, item);
}

/** Whether a value from a request is the stored one, however it was spelled. */
export function isSameValue(field: Field, stored: unknown, given: unknown): boolean {
  const form = formOf(field);
  const value = readAs(form, given);
  const spelled = (one: unknown) =>
    asText(form.kind === "list" ? (one as unknown[]).map(asText).sort() : one);
  return value !== undefined && spelled(value) === spelled(stored);
}

/** The value that a text stands for in a JSON field: a cell or a form cannot send an object. */
export function jsonFromText(written: string): unknown {
  return /^\s*[[{]/.test(written) ? jsonIn(written) ?? written : written;
}

// One value of one field. Forms send everything as text, so text is read as the field's kind.
// The messages are for the person who typed the value.

import * as z from "zod";
import { asText, parseJson } from "../data/json.ts";
import { normalized } from "../data/normalize.ts";
import { own } from "../data/values.ts";
import { type Field, type Kind, kindOf } from "./field.ts";

/** Keys must fit an index entry of PostgreSQL, and a URL. */
const MAX_UNIQUE_LENGTH = 500;
const MAX_JSON_DEPTH = 50;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const TICKS = {
  true: true,
  on: true,
  yes: true,
  1: true,
  false: false,
  off: false,
  no: false,
  0: false,
};

export function isEmpty(value: unknown): boolean {
  if (typeof value === "string") return !value.trim();
  return value === undefined || value === null || (Array.isArray(value) && !value.length);
}

/** Integers are numbers where those are exact, and `bigint` beyond, as in parsed JSON. */
export function exactInteger(value: bigint): number | bigint {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

const text = z.preprocess(
  (value) => ["number", "bigint", "boolean"].includes(typeof value) ? String(value) : value,
  z.string("Enter text")
    .refine(
      (value) => value.isWellFormed() && !value.includes("\0"),
      "Remove unreadable characters",
    )
    // Browsers send line breaks as CR LF or as LF, depending on how the form is submitted.
    .overwrite((value) => value.replace(/\r\n?/g, "\n")),
);

const integer = z.preprocess(
  (value) => {
    const digits = /^([+-]?\d{1,40})(\.0*)?$/.exec(scalarText(value))?.[1];
    const isRounded = typeof value === "number" && !Number.isSafeInteger(value);
    return digits && !isRounded ? BigInt(digits) : undefined;
  },
  z.bigint("Enter a whole number")
    .refine((value) => BigInt.asIntN(64, value) === value, "Enter a number with fewer digits"),
).transform(exactInteger);

const number = z.preprocess(scalarText, z.string().regex(DECIMAL, "Enter a number, such as 12.5"))
  .refine(isHeldExactly, "Enter a number with fewer digits")
  .transform((digits) => Number(digits) + 0);

const KINDS: Record<Kind, z.ZodType> = {
  text,
  integer,
  number,
  decimal: number,
  datetime: z.preprocess(scalarText, z.iso.datetime({ offset: true })),
  file: z.never(),
  boolean: z.preprocess(
    (value) => own(TICKS, scalarText(value).toLowerCase()),
    z.boolean("Enter true or false"),
  ),
  date: z.preprocess(scalarText, z.iso.date("Enter a date, such as 2026-12-31")),
  list: z.preprocess((value) => [...new Set([value].flat())], z.array(text)),
  json: z.unknown().refine(
    (value) => !isDeeperThan(MAX_JSON_DEPTH, value),
    `Nest at most ${MAX_JSON_DEPTH} levels`,
  ),
};

function scalarText(value: unknown): string {
  return typeof value === "object" ? "" : String(value).trim();
}

/** A long run of digits is an id of some sort, which rounding would silently turn into another. */
function isHeldExactly(digits: string): boolean {
  const value = Number(digits);
  if (!DECIMAL.test(digits)) return true;
  if (!Number.isFinite(value)) return false;
  return !/^-?\d{16,}$/.test(digits) || String(value) === digits ||
    BigInt(digits) === BigInt(value);
}

function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return levels === 0 || Object.values(value).some((item) => isDeeperThan(levels - 1, item));
}

/** What a field holds when nothing was entered. */
export function emptyOf(kind: Kind): unknown {
  return kind === "boolean" ? false : kind === "list" ? [] : null;
}

/** The value as that kind, whatever a field's rules say; `undefined` if it cannot be one. */
export function readAs(kind: Kind, value: unknown): unknown {
  return isEmpty(value) ? emptyOf(kind) : KINDS[kind].safeParse(value).data;
}

/** Whether a value from a request is the stored one, however it was spelled. */
export function isSameValue(field: Field, stored: unknown, given: unknown): boolean {
  const kind = kindOf(field);
  if (kind === "list") return sortedText(stored) === sortedText(readAs(kind, given));
  const value = readAs(kind, given);
  return value !== undefined && asText(value) === asText(stored);
}

function sortedText(list: unknown): string {
  return Array.isArray(list) ? asText(list.toSorted()) : "";
}

/** The value that a text stands for in a JSON field: a cell or a form cannot send an object. */
export function jsonFromText(text: string): unknown {
  try {
    return /^\s*[[{]/.test(text) ? parseJson(text) : text;
  } catch {
    return text;
  }
}

const schemas = new WeakMap<Field, z.ZodType>();

/** Reads a value as the field's kind, and holds it to the field's rules. */
export function valueSchema(field: Field): z.ZodType {
  if (!schemas.has(field)) schemas.set(field, buildSchema(field));
  return schemas.get(field)!;
}

function buildSchema(field: Field): z.ZodType {
  const kind = kindOf(field);
  const isTrimmed = field.unique || field.type === "email" || field.type === "select";
  return z.preprocess(
    (value) =>
      isEmpty(value) ? null : isTrimmed && typeof value === "string" ? value.trim() : value,
    KINDS[kind].nullable(),
  ).transform((value) => asOptions(field, value ?? emptyOf(kind))).superRefine((value, ctx) => {
    const message = brokenRule(field, value);
    if (message) ctx.addIssue(message);
  });
}

/** Some systems write an accent as a mark of its own. It is still the same choice. */
function asOptions({ type, options }: Field, given: unknown): unknown {
  if (type !== "select" || given === null) return given;
  const asOption = (text: string) =>
    options.find(({ value }) => normalized(value) === normalized(text))?.value ?? text;
  return Array.isArray(given) ? [...new Set(given.map(asOption))] : asOption(given as string);
}

function brokenRule(field: Field, value: unknown): string | undefined {
  const { type, required, options, regExp } = field;
  if (type === "checkbox") return required && !value ? "Tick this box" : undefined;
  if (isEmpty(value)) return required ? "Fill in this field" : undefined;
  if (type === "select" && ![value].flat().every((v) => options.some(({ value }) => value === v))) {
    const shown = options.slice(0, 10).map(({ value }) => value).join(", ");
    return `Choose from: ${shown}${options.length > 10 ? ", …" : ""}`;
  }
  if (type === "email" && !/^[^\s@]{1,64}@[^\s@.]+(\.[^\s@.]+)+$/.test(String(value))) {
    return "Enter an email address, such as name@example.com";
  }
  // The length comes first, so that `max` bounds the work of the pattern.
  const outOfBounds = brokenBound(field, value);
  if (outOfBounds) return outOfBounds;
  if (regExp && typeof value === "string" && !new RegExp(regExp).test(value)) {
    return "Enter this in the expected format";
  }
}

function brokenBound(field: Field, value: unknown): string | undefined {
  const kind = kindOf(field);
  if (kind === "json") return undefined;
  const { min = -Infinity, max: declaredMax = Infinity } = field;
  const max = Math.min(declaredMax, field.unique && kind === "text" ? MAX_UNIQUE_LENGTH : Infinity);
  const size = (value as { length?: number }).length ?? value as number;
  if (size >= min && size <= max) return undefined;
  const bound = size < min ? `at least ${min}` : `at most ${max}`;
  return kind === "list"
    ? `Choose ${bound}`
    : `Enter ${bound}${kind === "text" ? " characters" : ""}`;
}

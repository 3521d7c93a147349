// A field's rules. The messages are for the person who typed the value.

import { normalized } from "../data/normalize.ts";
import { Unreadable } from "../types/value_type.ts";
import { type Field, kindOf } from "./field.ts";
import { isPictureType, Upload } from "./upload.ts";
import { formOf, isEmpty, readValue } from "./value.ts";

/** Keys must fit an index entry of PostgreSQL, and a URL. */
const MAX_KEY_LENGTH = 500;
const MAX_REFERENCES = 1000;

const PATTERNS: Partial<Record<Field["type"], [RegExp, string]>> = {
  email: [
    /^[^\s@]{1,64}@[^\s@.]+(\.[^\s@.]+)+$/,
    "Enter an email address, such as name@example.com",
  ],
  url: [/^https?:\/\/[^\s/?#]\S*$/i, "Enter a web address, such as https://example.com"],
  tel: [
    /^(?=.{3,60}$)(?=(\D*\d){3})[\d\s+()./*#‐-―-]+([,;]? ?(x|ext\.?) ?\d+)?$/i,
    "Enter a phone number, such as +49 30 123456",
  ],
};

/** Reads a value as the field's kind, and holds it to the field's rules. */
export function checkValue(field: Field, given: unknown): { value?: unknown; error?: string } {
  const isTrimmed = field.unique || (field.type !== "text" && field.type !== "json");
  try {
    const clean = isTrimmed && typeof given === "string" ? given.trim() : given;
    const value = asOptions(field, readValue(formOf(field), clean));
    const error = brokenRule(field, value);
    return error ? { error } : { value };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return { error: error.message };
  }
}

/** Some systems write an accent as a mark of its own. It is still the same choice. */
function asOptions({ type, options }: Field, given: unknown): unknown {
  if (type !== "select" || given === null) return given;
  const asOption = (text: string) =>
    (options.find(({ value }) => value === text) ??
      options.find(({ value }) => normalized(value) === normalized(text)))?.value ?? text;
  return Array.isArray(given) ? [...new Set(given.map(asOption))] : asOption(given as string);
}

function brokenRule(field: Field, value: unknown): string | undefined {
  const { type, required, options, regExp } = field;
  if (type === "checkbox") return required && !value ? "Tick this box" : undefined;
  if (isEmpty(value)) return required ? "Fill in this field" : undefined;
  if (value instanceof Upload) return brokenFileRule(field, value);
  if (type === "select" && ![value].flat().every((v) => options.some(({ value }) => value === v))) {
    const shown = options.slice(0, 10).map(({ value }) => value).join(", ");
    return `Choose from: ${shown}${options.length > 10 ? ", …" : ""}`;
  }
  const [pattern, advice] = PATTERNS[type] ?? [];
  if (pattern && !pattern.test(value as string)) return advice;
  if (type === "url" && !URL.canParse(value as string)) return advice;
  // The length comes first, so that `max` bounds the work of the pattern.
  const outOfBounds = brokenBound(field, value);
  if (outOfBounds) return outOfBounds;
  if (regExp && typeof value === "string" && !new RegExp(regExp).test(value)) {
    return "Enter this in the expected format";
  }
}

function brokenFileRule({ type, maxBytes }: Field, upload: Upload): string | undefined {
  if (upload.bytes.length > maxBytes!) return `Choose a file of at most ${sizeOf(maxBytes!)}`;
  if (type === "image" && !isPictureType(upload.type)) {
    return "Choose a picture: PNG, JPEG, GIF, WebP or AVIF";
  }
}

function sizeOf(bytes: number): string {
  const [unit, size] = bytes >= 2 ** 20
    ? ["MB", 2 ** 20]
    : bytes >= 2 ** 10
    ? ["kB", 2 ** 10]
    : ["B", 1];
  return `${Math.floor(bytes / size * 10) / 10} ${unit}`;
}

function brokenBound(field: Field, value: unknown): string | undefined {
  const kind = kindOf(field);
  if (kind === "json") return undefined;
  const isKey = kind === "text" && (field.unique || field.to);
  const most = isKey ? MAX_KEY_LENGTH : kind === "list" && field.to ? MAX_REFERENCES : Infinity;
  const [min, max] = [field.min ?? -Infinity, Math.min(field.max ?? Infinity, most)];
  const size = (value as { length?: number }).length ?? value as number;
  if (size >= min && size <= max) return undefined;
  const bound = size < min ? `at least ${min}` : `at most ${max}`;
  return kind === "list"
    ? `Choose ${bound}`
    : `Enter ${bound}${kind === "text" ? " characters" : ""}`;
}

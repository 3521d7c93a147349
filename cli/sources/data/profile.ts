// What all the values of a column have in common.

import { DateColumn, TimeColumn } from "../../../core/csv/date_column.ts";
import type { ColumnReader, Notation } from "../../../core/csv/notation.ts";
import { NumberColumn } from "../../../core/csv/number_column.ts";
import { asText } from "../../../core/data/json.ts";
import { exactNumber, isNumber, LongDecimal } from "../../../core/data/long_decimal.ts";
import { isEmpty } from "../../../core/data/values.ts";
import { fieldSchema } from "../../../core/store/field.ts";
import { checkValue } from "../../../core/store/rules.ts";
import { isPicture } from "./blobs.ts";

export const MAX_CHOICES = 12;

const PATTERNS = {
  // A leading zero or plus belongs to a code, and a number would lose it.
  number: /^(?![-−]?0\d|\+|\(\d+\)$|\d+(e\d+|-)$)[^%]*\d[^%]*$/i,
  date: /^.{6,40}$/,
  // An instant keeps milliseconds.
  datetime: /^(?!.*:\d\d[.,]\d{3}0*[1-9]).{6,50}$/,
  email: /^\S+@\S+$/,
  url: /^https?:\/\/\S+$/,
  tel: /^[+(\d][\d ()./-]*\d$/,
};

export type Spelling = keyof typeof PATTERNS;

const FIELDS = Object.fromEntries(
  (["date", "datetime", "email", "url", "tel"] as const)
    .map((type) => [type, fieldSchema.parse({ id: type, type })]),
);

export class Profile {
  filled = 0;
  empty = 0;
  readonly kinds = new Set<"text" | "number" | "boolean" | "bytes" | "list" | "object">();
  /** What every text so far can be read as. */
  readonly spellings = new Set(Object.keys(PATTERNS) as Spelling[]);
  /** Why one of these was given up, where an option would have settled it. */
  readonly doubts = new Map<Spelling, string>();
  readonly notes = new Map<Spelling, string>();
  readonly readers: Partial<Record<Spelling, ColumnReader>>;
  /** The different values or items, until there are too many to be choices. */
  readonly distinct = new Set<string>();
  readonly numbers = { whole: 0, decimals: 0, hasPadding: false, fitDoubles: true, sign: "" };
  longest = 0;
  hasLineBreak = false;
  hasOuterSpace = false;
  hasUnstorable = false;
  areImages = true;
  areItemsWords = true;

  constructor(notation: Notation) {
    this.readers = {
      number: new NumberColumn(notation),
      date: new DateColumn(notation),
      datetime: new TimeColumn(notation),
    };
  }

  /** The first reading, for the notation. */
  observe(value: unknown): void {
    if (typeof value !== "string" || isEmpty(value)) return;
    for (const spelling of this.spellings) {
      const isWordy = spelling === "number" ? /[a-df-z]/i.test(value) : !/\d{4}/.test(value);
      const reader = this.readers[spelling];
      if (!PATTERNS[spelling].test(value) || (reader && isWordy)) this.spellings.delete(spelling);
      else reader?.observe?.(value);
    }
  }

  /** The second reading. */
  add(value: unknown): void {
    if (isEmpty(value)) return void this.empty++;
    this.filled++;
    if (value instanceof Uint8Array) {
      this.kinds.add("bytes");
      this.areImages &&= isPicture(value);
      this.longest = Math.max(this.longest, value.length);
      return;
    }
    const text = asText(value);
    this.longest = Math.max(this.longest, text.length);
    for (const item of Array.isArray(value) ? value : [text]) {
      if (this.distinct.size <= MAX_CHOICES) this.distinct.add(asText(item));
    }
    if (typeof value === "string") this.#addText(value);
    else if (isNumber(value)) {
      this.kinds.add("number");
      this.#addNumber(text);
    } else if (Array.isArray(value)) {
      this.kinds.add("list");
      this.areItemsWords &&= new Set(value).size === value.length &&
        value.every((item) => typeof item === "string" && /^\S(.{0,38}\S)?$/.test(item));
    } else this.kinds.add(typeof value === "boolean" ? "boolean" : "object");
  }

  #addText(text: string): void {
    this.kinds.add("text");
    this.hasLineBreak ||= /[\r\n]/.test(text);
    this.hasOuterSpace ||= text !== text.trim();
    this.hasUnstorable ||= text.includes("\0") || !text.isWellFormed();
    for (const spelling of this.spellings) {
      const { value, doubt, option, note } = this.readers[spelling]?.read(text) ?? { value: text };
      if (option) this.doubts.set(spelling, doubt!);
      if (note) this.notes.set(spelling, note);
      const field = FIELDS[spelling];
      if (doubt || (field && checkValue(field, value).error)) this.spellings.delete(spelling);
      else if (spelling === "number") this.#addNumber(String(value), text);
    }
  }

  #addNumber(literal: string, written = ""): void {
    const [, whole, fraction = "", exponent] =
      /^-?(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(literal) ?? [];
    if (!whole) return void this.spellings.delete("number");
    const { numbers } = this;
    const shift = Number(exponent ?? 0);
    numbers.whole = Math.max(numbers.whole, whole.length + shift);
    numbers.decimals = Math.max(numbers.decimals, fraction.length - shift);
    numbers.hasPadding ||= fraction.length > 1 && fraction.endsWith("0");
    numbers.sign ||= /\p{Sc}/u.exec(written)?.[0] ?? "";
    if (literal.length < 16) return;
    const exact = exactNumber(literal);
    numbers.fitDoubles &&= !(exact instanceof LongDecimal) &&
      String(Number(exact)) === String(exact);
    // It tells the largest integers of 64 bits from larger ones.
    if (typeof exact === "bigint" && BigInt.asIntN(64, exact) !== exact) numbers.whole = Infinity;
  }
}

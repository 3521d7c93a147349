import { asText } from "../data/json.ts";
import { type ExactNumber, exactNumber } from "../data/long_decimal.ts";
import { numberFormat } from "./intl.ts";
import { sortKeyOf } from "./order.ts";
import { type Format, Unreadable, type ValueType } from "./value_type.ts";

const MAX_LENGTH = 400;
const LITERAL = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i;
/** People paste a cell as their spreadsheet shows it. */
const CURRENCY_SIGN = /^([+−-]?)\p{Sc}\s?|\s?\p{Sc}$/u;
const PATTERNS = { ".": patternFor("\\.", ","), ",": patternFor(",", "\\.") };

export const number: ValueType<ExactNumber | null> = {
  read(typed, format) {
    const literal = literalOf(typed, format);
    return literal === undefined ? null : exactNumber(literal);
  },
  writeBack: (typed, original, format) => inFormOf(original, number.read(typed, format)),
  edit(value, format) {
    const text = asText(value);
    return LITERAL.test(text) ? text.replace(".", markOf(format)) : text;
  },
  show(value, { lang, digits, currency } = {}) {
    const text = asText(value);
    if (!LITERAL.test(text)) return text;
    return numberFormat(lang, {
      style: currency ? "currency" : "decimal",
      currency,
      minimumFractionDigits: digits,
      maximumFractionDigits: digits ?? (currency ? undefined : 20),
      // A number without `digits` may well be a year.
      useGrouping: digits !== undefined || Boolean(currency),
      signDisplay: "negative",
    }).format(text as `${number}`);
  },
  sortKey: sortKeyOf,
};

/** The JSON literal of a number that is written with this decimal mark, if it is one. */
export function parseNumber(typed: string, mark: "." | ","): string | undefined {
  if (typed.length > MAX_LENGTH) return undefined;
  const [, sign, whole, fraction, exponent = ""] =
    PATTERNS[mark].exec(typed.trim().replace(CURRENCY_SIGN, "$1")) ?? [];
  if (!whole && !fraction) return undefined;
  const size = `${whole.replace(/\D/g, "").replace(/^0+/, "") || 0}` +
    `${fraction ? `.${fraction}` : ""}${exponent}`;
  if (!Number.isFinite(Number(size))) return undefined;
  return sign && sign !== "+" && Number(size) ? `-${size}` : size;
}

/** Some services write numbers as text, with a fixed number of decimals, to keep them exact. */
export function inFormOf(original: unknown, value: ExactNumber | null): unknown {
  if (value === null || typeof original !== "string" || !LITERAL.test(original)) return value;
  const [whole, fraction = ""] = String(value).split(".");
  const padded = fraction.padEnd(original.split(".")[1]?.length ?? 0, "0");
  return padded && !/e/.test(String(value)) ? `${whole}.${padded}` : String(value);
}

/** "1,234" has two meanings. It is read only if its mark is the decimal mark of the page's language. */
export function literalOf(typed: string, format?: Format): string | undefined {
  if (!typed.trim()) return undefined;
  const marks = format?.decimal ? [format.decimal] : [".", ","] as const;
  const [one, other = one] = marks.flatMap((mark) => parseNumber(typed, mark) ?? []);
  const mark = markOf(format);
  if (one === undefined) {
    throw new Unreadable("Enter a number, such as {example}", { example: `1234${mark}5` });
  }
  if (one === other) return one;
  if (typed.includes(mark)) return parseNumber(typed, mark);
  throw new Unreadable("Write a number that has one meaning: {readings}", {
    readings: `${one} / ${other}`.replace(".", mark),
  });
}

function markOf({ decimal, lang }: Format = {}): "." | "," {
  return decimal ?? (numberFormat(lang, {}).format(0.5).includes(",") ? "," : ".");
}

/** Thousands may be grouped by the other mark, a space or an apostrophe, and in the Indian way. */
function patternFor(mark: string, otherMark: string): RegExp {
  const group = `[${otherMark}\\s'’]`;
  const whole = `\\d*|[1-9]\\d{0,2}(?:${group}\\d{3})+|[1-9]\\d?(?:${group}\\d{2})+${group}\\d{3}`;
  return new RegExp(`^([+−-]?)(${whole})(?:${mark}(\\d*))?(e[+-]?\\d+)?$`, "i");
}

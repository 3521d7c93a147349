import { asText, valueAt, type Values } from "topspin/island";

/** One row in this many is looked at to find where the wanted rows end. */
const SAMPLE = 32;
const DIGITS = /0*(\d+)/g;

/**
 * The first `count` rows in order, or more. Numbers go by size, then text whatever its case and
 * accents, with "a2" before "a10". Blanks come last in either direction, and equal rows keep their
 * order. Each row's key is worked out once: a collator, asked at each comparison, is far slower.
 */
export function sorted(
  rows: Values[],
  field: string,
  isDescending: boolean,
  count = Infinity,
): Values[] {
  const keys = rows.map((row) => sortKey(valueAt(row, field)));
  const sign = isDescending ? -1 : 1;
  const ranks = keys.map((key) => key === "" ? 2 : typeof key === "string" ? sign : 0);
  const compare = (a: number, b: number): number =>
    ranks[a] - ranks[b] || (keys[a] < keys[b] ? -sign : keys[a] > keys[b] ? sign : a - b);

  let places = keys.map((_, index) => index);
  if (count * SAMPLE < rows.length) {
    // At least `count` rows come before this one, and seldom many more than `count * SAMPLE`.
    const bound = places.filter((index) => index % SAMPLE === 0).sort(compare)[count];
    places = places.filter((index) => compare(index, bound) < 0);
  }
  return places.sort(compare).map((index) => rows[index]);
}

function sortKey(value: unknown): string | number | bigint {
  if (typeof value === "number" || typeof value === "bigint") return value;
  let text = asText(value).trim().toLowerCase();
  if (/^-?\d+(\.\d+)?$/.test(text)) return /^-?\d{16,}$/.test(text) ? BigInt(text) : +text;
  if (/[^ -~]/.test(text)) text = text.normalize("NFD").replace(/\p{M}/gu, "");
  // A run of digits gets its length in front, as one character that sorts before the letters.
  let key = "";
  let end = 0;
  for (let digits; (digits = DIGITS.exec(text)); end = DIGITS.lastIndex) {
    key += text.slice(end, digits.index) + String.fromCharCode(47 + digits[1].length) + digits[1];
  }
  return key + text.slice(end);
}

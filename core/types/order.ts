// The order of values, alike in a collection and in a table over any service. `fold` and `textKey`
// are part of the stored format: changing one needs a migration.

import { asText } from "../data/json.ts";
import { isNumber } from "../data/long_decimal.ts";
import { normalized } from "../data/normalize.ts";

/** Numbers come before texts. `""` is a blank. */
export type SortKey = number | bigint | string;

/** Letters that Unicode does not take apart into a base and an accent. */
const BASE_LETTERS: Record<string, string> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  þ: "th",
  ł: "l",
  ø: "o",
  đ: "d",
  ð: "d",
  ħ: "h",
  ı: "i",
  ς: "σ",
};
const DIGITS = /0*(\d+)/g;
const ISO_TIME = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d[\d:.]*) ?(?:Z|([+-]\d\d):?(\d\d)?)$/i;

/** Text without case and accents, for searching. */
export function fold(text: string): string {
  if (!/[^\0-~]/.test(text)) return text.toLowerCase();
  return normalized(text, "NFKD").replace(/[\u0300-\u036f]/g, "").toLowerCase()
    .replace(/[ßæœþłøđðħıς]/g, (letter) => BASE_LETTERS[letter]);
}

/** A text whose order by character codes is a reader's: "Vol 2" comes before "vol 10". */
export function textKey(text: string): string {
  const folded = fold(text);
  // A run of digits gets its length in front, as one character that sorts before the letters.
  let key = "";
  let end = 0;
  for (let run; (run = DIGITS.exec(folded)); end = DIGITS.lastIndex) {
    const length = String.fromCharCode(47 + Math.min(run[1].length, 49));
    key += folded.slice(end, run.index) + length + run[1];
  }
  return key + folded.slice(end);
}

/** For a value of unknown type: a number by its size, an instant by its time, the rest as text. */
export function sortKeyOf(value: unknown): SortKey {
  if (isNumber(value)) return value.valueOf();
  const text = asText(value).trim();
  if (/^-?\d+(\.\d+)?$/.test(text)) return /^-?\d{16,999}$/.test(text) ? BigInt(text) : +text;
  const [, day, time, hours = "+00", minutes = "00"] = ISO_TIME.exec(text) ?? [];
  return textKey((day && new Date(`${day}T${time}${hours}:${minutes}`).toJSON()) || text);
}

/** Ascending, with blanks last. */
export function compareKeys(one: SortKey, other: SortKey): number {
  const rank = (key: SortKey) => key === "" ? 2 : typeof key === "string" ? 1 : 0;
  return rank(one) - rank(other) || (one < other ? -1 : one > other ? 1 : 0);
}

import { asText, valueAt, type Values } from "topspin/island";

/**
 * Numbers by size, then text whatever its case and accents, with "a2" before "a10". Blanks come last
 * in either direction, and equal rows keep their order. Each row's key is worked out once: a
 * collator, asked at every comparison, takes several times as long.
 */
export function sorted(rows: Values[], field: string, isDescending: boolean): Values[] {
  const keys = rows.map((row) => sortKey(valueAt(row, field)));
  const [numbers, texts, blanks]: number[][] = [[], [], []];
  keys.forEach((key, index) =>
    (!key && key !== 0 ? blanks : typeof key === "string" ? texts : numbers).push(index)
  );
  const sign = isDescending ? -1 : 1;
  const compare = (a: number, b: number): number =>
    keys[a] < keys[b] ? -sign : keys[a] > keys[b] ? sign : 0;
  const [first, second] = isDescending ? [texts, numbers] : [numbers, texts];
  return first.sort(compare).concat(second.sort(compare), blanks).map((index) => rows[index]);
}

function sortKey(value: unknown): string | number | bigint {
  if (typeof value === "number" || typeof value === "bigint") return value;
  let text = asText(value).trim().toLowerCase();
  if (/^-?\d+(\.\d+)?$/.test(text)) return /^-?\d{16,}$/.test(text) ? BigInt(text) || 0 : +text;
  if (/[^ -~]/.test(text)) text = text.normalize("NFD").replace(/\p{M}/gu, "");
  // A run of digits gets its length in front, as one character that sorts before the letters.
  return text.replace(/0*(\d+)/g, (_, digits) => String.fromCharCode(47 + digits.length) + digits);
}

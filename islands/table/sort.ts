import { textType, valueAt, type Values } from "topspin/island";

/** One row in this many is looked at to find where the wanted rows end. */
const SAMPLE = 32;

/**
 * The first `count` rows in a reader's order, or more. Blanks come last in either direction, and
 * equal rows keep their order. Each row's key is worked out once: a collator, asked at each
 * comparison, is far slower.
 */
export function sorted(
  rows: Values[],
  field: string,
  isDescending: boolean,
  count = Infinity,
): Values[] {
  const keys = rows.map((row) =>
    textType.sortKey(valueAt(row?._titles, field) ?? valueAt(row, field))
  );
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

import { distance } from "fastest-levenshtein";

const LONGEST_NAME = 100;
/** Else many wrong names among many right ones would cost their product. */
export const MOST_CANDIDATES = 200;

/** The known name with the fewest edits from `name`, however far that is. */
export function nearest(name: string, known: Iterable<string>): string | undefined {
  const ranked = Iterator.from(known).take(MOST_CANDIDATES)
    .map((match) => ({ match, short: editsOrShort(name, match), whole: edits(name, match) }))
    .toArray().sort((a, b) => a.short - b.short || a.whole - b.whole);
  return ranked[0]?.match;
}

/** `. Did you mean "cols"?` when a known name is close enough to be a typo, else nothing. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const match = nearest(name, known);
  if (match === undefined) return "";
  const count = editsOrShort(name, match);
  const isClose = count <= Math.max(2, Math.floor(name.length / 2)) && count < name.length;
  return isClose ? `. Did you mean "${match}"?` : "";
}

/** Whether `typed` is `known`, or one letter from it, in any case. */
export function isSlipFor(typed: string, known: string): boolean {
  return edits(typed, known) <= 1;
}

export function looksLikeAccess(key: string): boolean {
  return isSlipFor(key, "access");
}

/** Leaving off a prefix, as in `table` for `pong-table`, counts as one edit. */
function editsOrShort(typed: string, known: string): number {
  return Math.min(edits(typed, known), edits(typed, known.replace(/^\w+-/, "")) + 1);
}

function edits(typed: string, known: string): number {
  return distance(typed.slice(0, LONGEST_NAME).toLowerCase(), known.toLowerCase());
}

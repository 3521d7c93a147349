// What a picker has before anyone types: enough for the first HTML, and for a page without script.

import { Failure, type View } from "topspin/island";
import type { Choice, Matches, ReferenceSource } from "./source.ts";

export interface Offer extends Matches {
  /** The records that are chosen already. */
  chosen: Choice[];
  query?: string;
  problem?: string;
}

const SEARCH_SUFFIX = "._find";

/** The name of the search box that the picker `name` has without JavaScript. */
export function searchName(name: string): string {
  return name + SEARCH_SUFFIX;
}

/** Whether a form was sent to search. The box comes back empty, so a text in it is a new search. */
export function isSearch(fields: FormData | URLSearchParams): boolean {
  return [...fields].some(([name, text]) => name.endsWith(SEARCH_SUFFIX) && text !== "");
}

/** A service that fails costs the choices, and leaves the rest of the view alone. */
export async function loadOffer(
  view: View,
  source: ReferenceSource,
  keys: string[],
  query = "",
): Promise<Offer> {
  const { Records } = await import("./records.ts");
  const records = new Records(view, source);
  try {
    const [chosen, matches] = await Promise.all([records.withKeys(keys), records.matching(query)]);
    return { ...matches, chosen, query: query || undefined };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return { chosen: [], choices: [], problem: error.message };
  }
}

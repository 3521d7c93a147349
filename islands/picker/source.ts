import type { Paging, View } from "topspin/island";

export interface ReferenceSource {
  dataURL: string;
  key: string;
  title?: string;
  search?: string;
  itemURL?: string;
  dataDocSubPath?: string;
  paging?: Paging;
}

export interface Choice {
  key: string;
  title: string;
  /** The key as the service has it: 7, not "7". */
  value: unknown;
}

export interface Matches {
  choices: Choice[];
  hasMore?: boolean;
}

export const COLLECTION_SEARCH = "_q";

/** The records with these keys. A key that names none is left out. */
export async function titlesOf(
  view: View,
  source: ReferenceSource,
  keys: string[],
): Promise<Choice[]> {
  if (!keys.length) return [];
  const { Records } = await import("./records.ts");
  return new Records(view, source).withKeys(keys);
}

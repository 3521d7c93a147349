// The titles of the records that a page's rows refer to.

import { asText, Failure, isValues, own, valueAt, type Values, type View } from "topspin/island";
import { chosenKeys, labelOf } from "topspin/types";
import { titlesOf } from "../../../picker/source.ts";
import type { Column } from "../../config.ts";
import type { Page } from "../../data.ts";
import { everyCell } from "../../state/cells.ts";
import type { Listing } from "../../state/source_feature.ts";

/** Of one column and page. Further references show their keys. */
const MAX_LOOKUPS = 100;
const KEPT_MILLISECONDS = 60_000;

/** What each view has looked up lately, by column and key. */
const lookedUp = new WeakMap<View, { until: number; titles: Map<string, string> }>();

export interface Reference {
  key: string;
  title?: string;
  /** The collection holds the record back from this visitor. */
  isHidden?: boolean;
}

/** What a cell refers to, with the titles that its row or page has. */
export function referencesIn(column: Column, row: Values, { titles }: Page): Reference[] {
  const sent = valueAt(row._titles, column.id);
  return [valueAt(row, column.id)].flat().flatMap((item, index) => {
    const [key] = chosenKeys(item, column.to!.key);
    if (key === undefined) return [];
    const told = [sent].flat()[index];
    const embedded = isValues(item) && /^[^{]/.test(labelOf(item)) ? labelOf(item) : undefined;
    const title = asText(told ?? own(titles?.[column.key] ?? {}, key) ?? embedded) || undefined;
    return { key, title, isHidden: told === null };
  });
}

/** Looks up the titles that did not come with the rows. */
export async function missingTitles(listing: Listing, page: Page): Promise<Partial<Page>> {
  const { view, config } = listing;
  const columns = everyCell(config.cols).filter(({ to }) => to);
  const entries = await Promise.all(columns.map(async (column) => {
    const keys = page.rows.flatMap((row) => referencesIn(column, row, { ...page, titles: {} }))
      .flatMap(({ key, title, isHidden }) => title || isHidden ? [] : key);
    return [column.key, await lookUp(view, column, [...new Set(keys)])];
  }));
  return { titles: Object.fromEntries(entries) };
}

async function lookUp(view: View, column: Column, keys: string[]): Promise<Record<string, string>> {
  if (!(Number(lookedUp.get(view)?.until) > Date.now())) {
    lookedUp.set(view, { until: Date.now() + KEPT_MILLISECONDS, titles: new Map() });
  }
  const { titles } = lookedUp.get(view)!;
  const nameOf = (key: string) => `${column.key} ${key}`;
  const unknown = keys.filter((key) => !titles.has(nameOf(key))).slice(0, MAX_LOOKUPS);
  try {
    const found = await titlesOf(view, column.to!, unknown);
    for (const key of unknown) titles.set(nameOf(key), "");
    for (const { key, title } of found) titles.set(nameOf(key), title);
  } catch (error) {
    // The rows are worth showing with their keys.
    if (!(error instanceof Failure)) throw error;
  }
  return Object.fromEntries(keys.map((key) => [key, titles.get(nameOf(key)) ?? ""]));
}

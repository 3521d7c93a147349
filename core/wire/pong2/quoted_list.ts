// Ticked checkboxes, and a filter with several values, travel as one text: `['p','q']`.

import { asText } from "../../data/json.ts";

export function quotedList(items: unknown[]): string {
  return `[${items.map((item) => `'${asText(item).replace(/['\\]/g, "\\$&")}'`)}]`;
}

/** The items of such a text, if it is one. */
export function itemsIn(text: unknown): string[] | undefined {
  if (typeof text !== "string" || !/^\[('.*')?\]$/.test(text)) return undefined;
  return [...text.matchAll(/'((?:\\.|[^'\\])*)'/g)].map(([, item]) => item.replace(/\\(.)/g, "$1"));
}

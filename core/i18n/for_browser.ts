// A catalog may be long. The browser gets only the texts that its scripts can ask for.

import type { Assets } from "../assets/assets.ts";
import { own } from "../data/values.ts";
import type { Catalog } from "./catalog.ts";

type Entry = [text: string, translation: string];

const QUOTES = ['"', "'", "`"];
const entriesByScript = new WeakMap<Catalog, Map<string, Entry[]>>();

/** The texts that stand as string literals in a script or its imports, or as values in `props`. */
export function textsFor(
  catalog: Catalog | undefined,
  assets: Assets,
  script: string,
  props?: unknown,
): Catalog | undefined {
  if (!catalog) return undefined;
  const known = entriesByScript.get(catalog) ?? new Map<string, Entry[]>();
  entriesByScript.set(catalog, known);
  if (!known.has(script)) known.set(script, literalsIn(sourceOf(assets, script), catalog));
  return Object.fromEntries([...known.get(script)!, ...valuesIn(props, catalog)]);
}

function literalsIn(source: string, catalog: Catalog): Entry[] {
  return Object.entries(catalog).filter(([text]) =>
    QUOTES.some((quote) => source.includes(quote + text + quote))
  );
}

function valuesIn(value: unknown, catalog: Catalog, found: Entry[] = []): Entry[] {
  if (typeof value === "string") {
    const translation = own(catalog, value);
    if (translation !== undefined) found.push([value, translation]);
  } else if (typeof value === "object" && value !== null) {
    for (const item of Object.values(value)) valuesIn(item, catalog, found);
  }
  return found;
}

/** A script with all that it may import, and with the bundler's escapes undone. */
function sourceOf({ files }: Assets, script: string): string {
  const names = new Set([script]);
  let source = "";
  for (const name of names) {
    const text = new TextDecoder().decode(files.get(name));
    for (const [, imported] of text.matchAll(/"\.\/([\w.-]+\.js)"/g)) names.add(imported);
    source += text;
  }
  return source.replace(
    /\\x([\dA-F]{2})|\\u([\dA-F]{4})|\\(["'`])/g,
    (_, short, long, quote) => quote ?? String.fromCharCode(parseInt(short ?? long, 16)),
  );
}

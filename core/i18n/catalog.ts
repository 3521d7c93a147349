import * as z from "zod";
import * as loose from "../config/loose.ts";
import { deferred } from "../data/deferred.ts";
import { own } from "../data/values.ts";
import { GERMAN } from "./german/mod.ts";
import { GERMAN_COLLECTIONS } from "./german/collections.ts";
import { IMPORTS } from "./german/imports.ts";
import { withoutRegion } from "./language.ts";

const entities = await deferred("entities/decode", () => import("entities/decode"));

/** Translations by the text as it is written. */
export type Catalog = Readonly<Record<string, string>>;

const BUILT_IN: Record<string, Catalog> = { DE: { ...GERMAN, ...GERMAN_COLLECTIONS, ...IMPORTS } };
/** Left as they are: decoding them would turn text into markup where labels may hold HTML. */
const MARKUP_CHARACTERS = /[<>&]/;

/** `i18n/<LANG>.json`. PoNG's files spell letters as entities, which no attribute would show. */
export const catalogSchema: z.ZodType<Catalog> = z.record(
  z.string(),
  loose.text.transform((text) =>
    text.replace(/&#?\w+;/g, (entity) => {
      const character = entities().decodeHTMLStrict(entity);
      return MARKUP_CHARACTERS.test(character) ? entity : character;
    })
  ),
).describe("Translations by the text as it is written.");

export function builtInCatalog(code: string): Catalog | undefined {
  return own(BUILT_IN, withoutRegion(code));
}

const merged = new WeakMap<Catalog, WeakMap<Catalog, Catalog>>();

/** `over` on top of `under`. The same pair gives the same object, by which results are cached. */
export function layered(under?: Catalog, over?: Catalog): Catalog | undefined {
  if (!under || !over) return over ?? under;
  const results = merged.get(over) ?? new WeakMap<Catalog, Catalog>();
  merged.set(over, results);
  if (!results.has(under)) results.set(under, { ...under, ...over });
  return results.get(under);
}

// Names as sources spell them, made fit for addresses and for people.

import { fold } from "../../../core/types/order.ts";

const ABBREVIATIONS = /^(id|url|sku|vat|iban|isbn|uuid|ip|api|html|pdf|ean|utc)$/;
const KEY_WORDS = /^(ids?|keys?|codes?|no|nr|num|number|nummer|ref|fk|uuid)$/;

/** `shipVia`, `SHIP_VIA` and `Ship via` all give `ship` and `via`. */
export function wordsIn(name: string): string[] {
  return name.normalize().replace(/IDs$/, "Ids")
    .replace(/(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, " ")
    .toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/** The words without a last one that only says "key": `customerID` is about a customer. */
export function subjectOf(name: string): string[] {
  const words = wordsIn(name);
  if (words.length < 2) return words;
  if (KEY_WORDS.test(words.at(-1)!)) return words.slice(0, -1);
  return /^(id|fk)$/.test(words[0]) ? words.slice(1) : words;
}

export function labelOf(words: string[]): string {
  return words.map((word) => ABBREVIATIONS.test(word) ? word.toUpperCase() : word).join(" ")
    .replace(/^./u, (first) => first.toUpperCase());
}

/** A name that was written for people stays as it is. */
export function captionOf(name: string): string {
  const isForPeople = /[^\p{L}\p{M}\p{N}_.-]/u.test(name) && name !== name.toUpperCase();
  if (!isForPeople) return labelOf(wordsIn(name)) || name;
  return name.normalize().replace(/\s+/g, " ").trim().replace(
    /^./u,
    (first) => first.toUpperCase(),
  );
}

export function fieldIdOf(name: string): string {
  if (/^\p{L}[\p{L}\p{N}_]*$/u.test(name)) return name;
  const id = wordsIn(name).join(" ").replace(/ (.)/gu, (_, first: string) => first.toUpperCase());
  return /^\p{L}/u.test(id) ? id : `column${id}`;
}

export function folderOf(name: string): string {
  if (/^[a-z\d][a-z\d_-]*$/.test(name)) return name;
  return fold(wordsIn(name).join("-")).normalize() || "rows";
}

/** `name`, or else `name2`, whatever the case. It joins `taken`. */
export function claim(name: string, taken: Set<string>): string {
  let free = name;
  for (let number = 2; taken.has(free.toLowerCase()); number++) free = `${name}${number}`;
  taken.add(free.toLowerCase());
  return free;
}

/** Whether a table of that name holds such things: `categories` holds a `category`. */
export function isPluralOf(table: string, thing: string): boolean {
  const stem = thing.replace(/(y|fe?|is)$/, "");
  return thing.length > 1 && (
    ["", "s", "es", "n", "en", "e", "er"].some((ending) => table === thing + ending) ||
    ["ies", "ves", "es"].some((ending) => stem !== thing && table === stem + ending) ||
    ["people person", "children child"].includes(`${table} ${thing}`)
  );
}

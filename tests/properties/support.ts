import { loadFastCheck } from "../support/packages.ts";

export const fc = await loadFastCheck();

/** The same cases on every run. Set SEED to try others. */
const seed = Number(Deno.env.get("SEED") ?? 20_160_213);

/** `forAll(arbitrary, …, check)`: `check` throws, or returns false, where the property fails. */
export function forAll(...args) {
  fc.assert(fc.property(...args), { seed, numRuns: 500 });
}

export function forAllAsync(...args) {
  return fc.assert(fc.asyncProperty(...args), { seed, numRuns: 500 });
}

const TROUBLE = [
  ..."./\\?#&=%+ \"'<>[]{}$;,\n\u2028\0ä😀\ud800",
  "..",
  "</script>",
  "<!--",
  "${a}",
];

/** Text that is rich in what means something to a URL, a page or a spreadsheet. */
export const anyText = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.string({ unit: fc.constantFrom(...TROUBLE, "a", "1"), maxLength: 6 }),
);

export const wellFormedText = anyText.map((text) => text.toWellFormed());

export const inheritedKey = fc.constantFrom("__proto__", "constructor", "prototype", "toString");

export const anyKey = fc.oneof(wellFormedText, inheritedKey);

/** An object as `JSON.parse` makes it, where `__proto__` is a key like any other. */
export const objectOf = (key, value) =>
  fc.array(fc.tuple(key, value), { maxLength: 5 }).map(Object.fromEntries);

export const jsonOf = (key, leaf) =>
  fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 4 }, leaf, tie("list"), tie("object")),
    list: fc.array(tie("value"), { maxLength: 4 }),
    object: objectOf(key, tie("value")),
  })).value;

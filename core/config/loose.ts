// zod schemas for what people really write: "true", "10", " text ", one item for a list.
// Loose spellings end here; what comes out has one spelling and one type.

import * as z from "zod";
import { isValues, own, setOwn, type Values } from "../data/values.ts";

export interface KnownKeys {
  keys: readonly string[];
  /** Another spelling, and the key that it stands for. */
  aliases: Readonly<Record<string, string>>;
  /** For keys that take any word, the words that mean something. */
  words?: Readonly<Record<string, readonly string[]>>;
}

/** The keys that each parsed object was allowed to have, for warnings about the others. */
export const knownKeysOf: WeakMap<object, KnownKeys> = new WeakMap();

const FLAG_WORDS: Record<string, boolean> = { true: true, false: false };

function fromText<Schema extends z.ZodType>(
  read: (trimmed: string) => unknown,
  schema: Schema,
): z.ZodType<z.output<Schema>> {
  return z.preprocess(
    (value) => typeof value === "string" ? read(value.trim()) ?? value : value,
    schema,
  );
}

/** `true`, `"true"` or `"TRUE"`. */
export const flag: z.ZodType<boolean> = fromText(
  (word) => own(FLAG_WORDS, word.toLowerCase()),
  z.boolean(),
);

/** `10` or `"10"`, within the bounds of `schema`. */
export function number(schema: z.ZodNumber = z.number()): z.ZodType<number> {
  return fromText(
    (digits) => /^[+-]?(\d*\.)?\d+$/.test(digits) ? Number(digits) : undefined,
    schema,
  );
}

/** Text for people, kept as it is. A number counts as its digits. */
export const text: z.ZodType<string> = z.preprocess(
  (value) => typeof value === "number" || typeof value === "bigint" ? String(value) : value,
  z.string(),
);

/** An id, a type or an address: text without the spaces round it. */
export const name: z.ZodType<string> = text.transform((value) => value.trim());

/** An ISO 4217 code. */
export const currency: z.ZodType<string> = name
  .refine((code) => /^[a-z]{3}$/i.test(code), 'Wanted a code such as "EUR"');

/** One of a few words, in any case. */
export function choice<const Word extends string>(words: readonly Word[]): z.ZodType<Word> {
  return fromText(
    (word) => words.find((known) => known.toLowerCase() === word.toLowerCase()),
    z.enum(words),
  );
}

/** A list. A single item is a list of one, and `null` items are left out. */
export function list<Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item>[]> {
  return z.preprocess(
    (value) => Array.isArray(value) || value === undefined ? value : [value],
    z.array(item.nullable()),
  ).transform((items) => items.filter((entry): entry is z.output<Item> => entry !== null));
}

/** Any JSON object, passed on untouched. */
export const values: z.ZodType<Values> = z.custom<Values>(isValues, "Wanted an object")
  .meta({ type: "object" });

/**
 * An object whose unknown keys are warnings. `null` counts as absent, and `…Url` as `…URL`.
 * `aliases` maps further spellings to keys of `shape`. A value outside its key's `words` is a
 * warning too.
 */
export function object<Shape extends z.ZodRawShape>(
  shape: Shape,
  aliases: Record<string, keyof Shape & string> = {},
  words?: KnownKeys["words"],
): z.ZodType<z.output<z.ZodObject<Shape>>> {
  const keys = Object.keys(shape);
  const urlSpellings = keys.filter((key) => /.URL$/.test(key))
    .map((key) => [key.replace(/URL$/, "Url"), key]);
  const known: KnownKeys = {
    keys,
    words,
    aliases: { ...Object.fromEntries(urlSpellings), ...aliases },
  };
  return z.preprocess((input) => {
    if (!isValues(input)) return input;
    knownKeysOf.set(input, known);
    const clean: Values = {};
    for (const [written, value] of Object.entries(input)) {
      const key = own(known.aliases, written) ?? written;
      const yieldsToMainSpelling = key !== written && Object.hasOwn(input, key);
      if (value !== null && !yieldsToMainSpelling) setOwn(clean, key, value);
    }
    return clean;
  }, z.object(shape));
}

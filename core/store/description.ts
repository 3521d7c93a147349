// What every described resource says of itself, whether Topspin stores it or an upstream serves it.

import { distance } from "fastest-levenshtein";
import * as z from "zod";
import * as loose from "../config/loose.ts";
import { didYouMean } from "../config/suggest.ts";
import { below, type Complain } from "./complain.ts";
import {
  type Field,
  fieldSchema,
  idSchema,
  isFreeText,
  isSortable,
  kindOf,
  labelFor,
} from "./field.ts";
import { checkField } from "./field_check.ts";
import { checkTitle, guessTitle } from "./title.ts";

/** Three columns a text field, well within what both databases allow in a table. */
const MAX_FIELDS = 200;
const MATCHES = ["contains", "equals", "min", "max"] as const;

export interface Filter {
  id: string;
  label: string;
  /** A row passes when one of these matches. */
  fields: Field[];
  match: (typeof MATCHES)[number];
}

export function shorthand<Schema extends z.ZodType>(key: string, schema: Schema) {
  return z.preprocess((value) => typeof value === "string" ? { [key]: value } : value, schema);
}

const filterSchema = loose.object({
  id: idSchema.describe("The query parameter."),
  label: loose.text.optional().describe("Its caption in the derived table."),
  fields: loose.list(loose.name).optional()
    .describe("The fields to look in. Default: the one named by `id`."),
  match: loose.choice(MATCHES).optional()
    .describe("How to compare. Default: `contains` for text, else `equals`."),
}, { field: "fields" });

export const describedKeys = {
  label: loose.text.optional().describe("What the rows are called."),
  title: loose.text.optional()
    .describe(
      'What one record is called, such as "Order ${id}". Default: guessed from the fields.',
    ),
  key: idSchema.default("id")
    .describe("The field that identifies a row. If it is not declared, rows are numbered."),
  fields: loose.list(shorthand("id", fieldSchema))
    .refine(({ length }) => length && length <= MAX_FIELDS, `Wanted 1 to ${MAX_FIELDS} fields`)
    .describe("What a row holds. A name alone is a text field."),
  filters: loose.list(shorthand("id", filterSchema)).default([])
    .describe("The query parameters that narrow the list. A name alone filters by that field."),
};

type Written = z.output<z.ZodObject<typeof describedKeys>>;

/** The described keys, with their names resolved to fields. */
export interface Description {
  label?: string;
  /** A template, such as `Order ${id}`. */
  title: string;
  key: Field;
  fields: Field[];
  filters: Filter[];
}

export function resolveDescription(written: Written, complain: Complain): Description {
  written.fields.forEach((field, index) =>
    checkField(field, written.key, written.fields, below(complain, "fields", index))
  );
  const key = keyField(written, complain);
  const fields = written.fields.includes(key) ? written.fields : [key, ...written.fields];
  const filters = written.filters
    .map((filter, index) => resolveFilter(filter, fields, below(complain, "filters", index)));
  const title = written.title === undefined
    ? guessTitle(key, fields)
    : checkTitle(written.title, fields, below(complain, "title"));
  return { label: written.label, title, key, fields, filters };
}

function keyField({ key: id, fields }: Written, complain: Complain): Field {
  const key = fields.find((field) => field.id === id);
  if (!key) {
    // A typo would silently number the rows, and a key cannot be changed later.
    const ids = fields.map((field) => field.id);
    const hint = didYouMean(id, ids.filter((other) => isSlip(id, other)));
    if (hint) complain(["key"], `Found the key "${id}", which is no field${hint}`);
    return { ...fieldSchema.parse({ id, type: "integer" }), unique: true };
  }
  if (!["text", "integer", "date"].includes(kindOf(key))) {
    complain(["key"], `Found a key of the type "${key.type}", wanted text, an integer or a date`);
  }
  if (key.formula !== undefined || (key.auto && key.auto !== "creator") || key.access) {
    complain(["key"], `Found "${id}", but a key has no "formula", "access" or automatic time`);
  }
  return Object.assign(key, { unique: true, required: key.required || key.type !== "integer" });
}

function isSlip(typed: string, known: string): boolean {
  const allowed = typed.length < 5 ? 0 : 1;
  const letters = (name: string) => [...name.toLowerCase()].sort().join("");
  return letters(typed) === letters(known) || distance(typed, known) <= allowed;
}

function resolveFilter(written: Written["filters"][number], all: Field[], complain: Complain) {
  const ids = all.map(({ id }) => id);
  const fields = (written.fields ?? [written.id]).flatMap((id, index) => {
    const field = all[ids.indexOf(id)];
    const path = written.fields ? ["fields", index] : ["id"];
    if (!field) complain(path, `Found "${id}", wanted a field${didYouMean(id, ids)}`);
    return field ?? [];
  });
  if (written.fields?.length === 0) complain(["fields"], "Found an empty list, wanted a field");
  const isSearch = fields.some(isFreeText);
  const match = written.match ?? (isSearch ? "contains" : "equals");
  const unfit = fields.find((field) =>
    !isSortable(field) && !(kindOf(field) === "list" && match === "equals")
  );
  if (unfit) complain([], `Found "${unfit.id}", whose values cannot be matched by "${match}"`);
  const label = written.label ?? all[ids.indexOf(written.id)]?.label ?? labelFor(written.id);
  return { id: written.id, label, fields, match } satisfies Filter;
}

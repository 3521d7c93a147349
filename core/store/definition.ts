import { distance } from "fastest-levenshtein";
import * as z from "zod";
import * as loose from "../config/loose.ts";
import type { JsonPath } from "../config/problem.ts";
import { didYouMean } from "../config/suggest.ts";
import { DATE_ORDERS, DECIMAL_MARKS } from "../csv/notation.ts";
import { accessSchema } from "../site/access.ts";
import { type Field, fieldSchema, idSchema, isSortable, kindOf, labelFor } from "./field.ts";
import { isEmpty, valueSchema } from "./value.ts";

/** Two columns a text field, well within what both databases allow in a table. */
const MAX_FIELDS = 200;
const MATCHES = ["contains", "equals", "min", "max"] as const;

const BOUNDED_TYPES = ["text", "email", "integer", "number", "select"];
const TYPES_BY_RULE: Record<string, string[]> = {
  min: BOUNDED_TYPES,
  max: BOUNDED_TYPES,
  regExp: ["text", "email"],
  options: ["select"],
  multiple: ["select"],
};

export interface Filter {
  id: string;
  label: string;
  /** A row passes when one of these matches. */
  fields: Field[];
  match: (typeof MATCHES)[number];
}

function shorthand<Schema extends z.ZodType>(key: string, schema: Schema) {
  return z.preprocess((value) => typeof value === "string" ? { [key]: value } : value, schema);
}

const filterSchema = loose.object({
  id: idSchema.describe("The query parameter."),
  label: loose.text.optional().describe("Its caption in the derived table."),
  fields: loose.list(loose.name).optional()
    .describe("The fields to look in. Default: the one named by `id`."),
  match: loose.choice(MATCHES).optional()
    .describe("How to compare. Default: `contains` for text and email, else `equals`."),
}, { field: "fields" });

const seedSchema = loose.object({
  file: loose.name.refine(
    (file) => /^[^./\\][^/\\]*$/.test(file),
    'Wanted the name of a file beside collection.json, such as "seed.csv"',
  ).describe("A JSON or CSV file beside `collection.json`."),
  decimal: loose.choice(DECIMAL_MARKS).optional().describe("The decimal mark of a CSV file."),
  dates: loose.choice(DATE_ORDERS).optional().describe("The order of day and month in a CSV file."),
});

const writtenSchema = loose.object({
  label: loose.text.optional().describe("What the rows are called."),
  access: accessSchema.optional(),
  key: idSchema.default("id")
    .describe("The field that identifies a row. If it is not declared, rows are numbered."),
  fields: loose.list(shorthand("id", fieldSchema))
    .refine(({ length }) => length && length <= MAX_FIELDS, `Wanted 1 to ${MAX_FIELDS} fields`)
    .describe("What a row holds. A name alone is a text field."),
  filters: loose.list(shorthand("id", filterSchema)).default([])
    .describe("The query parameters that narrow the list. A name alone filters by that field."),
  seed: shorthand("file", seedSchema).optional().describe("The rows to start with."),
  dataURL: loose.name.transform((path) => path.replace(/^\/|\/$/g, ""))
    .refine(
      (path) => /^(?!pong-)[a-z\d][\w.-]*$/i.test(path),
      'Wanted one plain name such as "rows"',
    )
    .default("rows").describe("The name of the list below the collection's URL."),
  drop: loose.list(loose.name).default([])
    .describe("Fields that were removed, and whose stored values may be deleted."),
});

type Written = z.output<typeof writtenSchema>;
type Complain = (path: JsonPath, message: string) => void;

/** A `collection.json`, with its names resolved to fields. */
export interface Definition extends Omit<Written, "key" | "filters"> {
  key: Field;
  filters: Filter[];
}

/** `collection.json` */
export const collectionSchema: z.ZodType<Definition> = writtenSchema.transform((written, ctx) => {
  const complain: Complain = (path, message) =>
    ctx.issues.push({ code: "custom", path: [...path], message, input: written });
  written.fields.forEach((field, index) =>
    checkField(field, written, (path, message) => complain(["fields", index, ...path], message))
  );
  const key = keyField(written, complain);
  const fields = written.fields.includes(key) ? written.fields : [key, ...written.fields];
  const filters = written.filters.map((filter, index) =>
    resolveFilter(filter, fields, (path, message) => complain(["filters", index, ...path], message))
  );
  return { ...written, key, fields, filters };
});

/** Whether a new row without a key gets the next number. */
export function isNumbered({ key }: Definition): boolean {
  return key.type === "integer" && !key.required;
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
  return Object.assign(key, { unique: true, required: key.required || key.type !== "integer" });
}

function isSlip(typed: string, known: string): boolean {
  const allowed = typed.length < 5 ? 0 : 1;
  const letters = (name: string) => [...name.toLowerCase()].sort().join("");
  return letters(typed) === letters(known) || distance(typed, known) <= allowed;
}

function checkField(field: Field, { key, fields, drop }: Written, complain: Complain): void {
  const { id, type, min, max } = field;
  const ids = fields.map((other) => other.id);
  const rival = ids.indexOf(id) < fields.indexOf(field)
    ? id
    : [key, ...ids].find((outer) => id.startsWith(`${outer}.`));
  if (rival) complain(["id"], `Found "${id}", but "${rival}" is a field already`);
  for (const [rule, types] of Object.entries(TYPES_BY_RULE)) {
    const value = field[rule as keyof Field];
    if (isEmpty(value) || value === false || types.includes(type)) continue;
    complain([rule], `Found "${rule}", which has no effect on the type "${type}"`);
  }
  if (drop.includes(id)) complain(["id"], `Found "${id}" both here and in "drop", wanted it once`);
  if (fields.some((other) => other.id === field.renamedFrom)) {
    complain(["renamedFrom"], `Found "${field.renamedFrom}", which is still a field`);
  }
  if (type === "select" && !field.options.length) {
    complain(["options"], "Found no options, wanted at least one for a select");
  }
  if (field.unique && !isSortable(field)) {
    complain(["unique"], "Found a list or JSON value, which cannot be unique");
  }
  if (min !== undefined && max !== undefined && min > max) {
    complain(["min"], `Found ${min}, wanted at most "max", which is ${max}`);
  }
  if (field.defaultVal === undefined) return;
  const { data, error } = valueSchema(field).safeParse(field.defaultVal);
  if (error) complain(["defaultVal"], `Found a value that is refused: ${error.issues[0].message}`);
  else field.defaultVal = data;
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
  const isSearch = fields.some(({ type }) => type === "text" || type === "email");
  const match = written.match ?? (isSearch ? "contains" : "equals");
  const unfit = fields.find((field) =>
    !isSortable(field) && !(kindOf(field) === "list" && match === "equals")
  );
  if (unfit) complain([], `Found "${unfit.id}", whose values cannot be matched by "${match}"`);
  const label = written.label ?? all[ids.indexOf(written.id)]?.label ?? labelFor(written.id);
  return { id: written.id, label, fields, match } satisfies Filter;
}

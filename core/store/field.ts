import * as z from "zod";
import * as loose from "../config/loose.ts";
import { isValues } from "../data/values.ts";

const TYPES = ["text", "email", "integer", "number", "checkbox", "date", "select", "json"] as const;

/** How a field's values are stored. Types that differ only in their rules share a kind. */
export type Kind = "text" | "integer" | "number" | "boolean" | "date" | "list" | "json";

export const idSchema: z.ZodType<string> = loose.name.refine(
  (id) => id.split(".").every(Boolean),
  'Wanted a name such as "city" or "address.city"',
);

const optionSchema = z.preprocess(
  (option) => isValues(option) ? option : { option },
  loose.object({
    option: loose.text.describe("What people read."),
    value: loose.name.optional().describe("What is stored. Default: `option`."),
  }, { label: "option" }),
).transform(({ option, value = option.trim() }) => ({ option, value }));

function isRegExp(source: string): boolean {
  try {
    return Boolean(new RegExp(source));
  } catch {
    return false;
  }
}

const writtenSchema = loose.object({
  id: idSchema.describe("The field's name. Dots nest it in the row."),
  label: loose.text.optional().describe("Its caption. Default: made from `id`."),
  descr: loose.text.optional().describe("A hint in the derived form."),
  type: z.preprocess(
    (type) => type === "string" ? "text" : type === "boolean" ? "checkbox" : type,
    loose.choice(TYPES),
  ).optional().describe("What it holds. Default: `select` with `options`, else `text`."),
  required: loose.flag.default(false).describe("Whether it must be filled in, or ticked."),
  unique: loose.flag.default(false).describe("Whether no two rows may hold the same value."),
  defaultVal: z.unknown().optional().describe("The value of a row that does not give one."),
  min: loose.number().optional().describe("The least number, text length or count of choices."),
  max: loose.number().optional().describe("The greatest number, text length or count of choices."),
  regExp: loose.text.refine(isRegExp, "Wanted a regular expression").optional()
    .describe("A pattern that text must match."),
  options: loose.list(optionSchema).default([]).describe("The choices of a `select`."),
  multiple: loose.flag.default(false).describe("Whether a `select` holds a list of choices."),
  rows: loose.number(z.number().int().positive()).optional()
    .describe("Lines of its text area in the derived form."),
  renamedFrom: loose.name.optional().describe("Its former `id`, whose stored values it takes."),
}, { default: "defaultVal", pattern: "regExp" });

export const fieldSchema = writtenSchema.transform((field) => ({
  ...field,
  label: field.label ?? labelFor(field.id),
  type: field.type ?? (field.options.length ? "select" : "text"),
}));

export type Field = z.output<typeof fieldSchema>;

export function kindOf({ type, multiple }: Field): Kind {
  if (type === "select") return multiple ? "list" : "text";
  return type === "email" ? "text" : type === "checkbox" ? "boolean" : type;
}

export function isSortable(field: Field): boolean {
  return !["list", "json"].includes(kindOf(field));
}

/** `firstName` and `first_name` read "First name". */
export function labelFor(id: string): string {
  const words = id
    .replace(/(?<=\p{Ll})\p{Lu}(?=\p{Ll})/gu, (capital) => ` ${capital.toLowerCase()}`)
    .replace(/[._-]+/g, " ").trim().replace(/\bid\b/i, "ID");
  return words.replace(/^./u, (first) => first.toUpperCase()) || id;
}

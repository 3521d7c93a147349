import * as z from "zod";
import * as loose from "../config/loose.ts";
import { isValues, own } from "../data/values.ts";
import { accessSchema } from "../site/access.ts";

/** How a field's values are stored. Types that differ only in their rules share a kind. */
export type Kind =
  | KeyKind
  | "number"
  | "decimal"
  | "boolean"
  | "datetime"
  | "list"
  | "file"
  | "json";

export type KeyKind = "text" | "integer" | "date";

const KINDS = {
  text: "text",
  email: "text",
  url: "text",
  tel: "text",
  integer: "integer",
  number: "number",
  decimal: "decimal",
  checkbox: "boolean",
  date: "date",
  datetime: "datetime",
  select: "text",
  reference: "text",
  file: "file",
  image: "file",
  json: "json",
} as const satisfies Record<string, Kind>;

export type FieldType = keyof typeof KINDS;

const SYNONYMS: Record<string, FieldType> = { string: "text", boolean: "checkbox" };
const LONG_TEXT = ["longtext", "textarea"] as const;
const LONG_TEXT_ROWS = 5;
const DEFAULT_DIGITS = 2;
const DEFAULT_FILE_BYTES = 10 * 1024 * 1024;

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

export const fieldShape = {
  id: idSchema.describe("The field's name. Dots nest it in the row."),
  label: loose.text.optional().describe("Its caption. Default: made from `id`."),
  descr: loose.text.optional().describe("A hint in the derived form."),
  type: z.preprocess(
    (type) => own(SYNONYMS, String(type)) ?? type,
    loose.choice([...Object.keys(KINDS) as FieldType[], ...LONG_TEXT]),
  ).optional().describe("What it holds. Default: what its other keys imply, else `text`."),
  required: loose.flag.default(false).describe("Whether it must be filled in, or ticked."),
  unique: loose.flag.default(false).describe("Whether no two rows may hold the same value."),
  defaultVal: z.unknown().optional().describe("The value of a row that does not give one."),
  min: loose.number().optional().describe("The least number, text length or count of choices."),
  max: loose.number().optional().describe("The greatest number, text length or count of choices."),
  regExp: loose.text.refine(isRegExp, "Wanted a regular expression").optional()
    .describe("A pattern that text must match."),
  options: loose.list(optionSchema).default([]).describe("The choices of a `select`."),
  multiple: loose.flag.default(false).describe("Whether a `select` or `reference` holds a list."),
  to: loose.name.optional().describe("The resource whose records a `reference` names."),
  onDelete: loose.choice(["refuse", "cascade", "clear"]).optional()
    .describe("What deleting the record that a `reference` names does. Default: `refuse`."),
  digits: loose.number(z.number().int().min(0).max(12)).optional()
    .describe("The decimals of a `decimal`. Default: 2."),
  currency: loose.name.refine((code) => /^[A-Z]{3}$/.test(code), 'Wanted a code such as "EUR"')
    .optional().describe("The currency that a number is shown in."),
  formula: loose.text.optional().describe("Computes it, as in `sum(lines.amount) + freight`."),
  auto: loose.choice(["created", "updated", "creator"]).optional()
    .describe("Has the server set it: to the time of creation or change, or to who created it."),
  maxBytes: loose.number(z.number().int().positive()).optional()
    .describe("The greatest size of a `file` or `image`. Default: 10 MB."),
  access: accessSchema.optional(),
  rows: loose.number(z.number().int().positive()).optional()
    .describe("Lines of its text area in the derived form."),
  renamedFrom: loose.name.optional().describe("Its former `id`, whose stored values it takes."),
};

export const FIELD_ALIASES = { default: "defaultVal", pattern: "regExp" } as const;

type Written = z.output<z.ZodObject<typeof fieldShape>>;

export interface Field extends Omit<Written, "type"> {
  label: string;
  type: FieldType;
  /** No request sets it. */
  readOnly: boolean;
  /** The kind of key that a reference holds, once its target is known. */
  keyType?: KeyKind;
}

export const fieldSchema: z.ZodType<Field> = loose.object(fieldShape, FIELD_ALIASES)
  .transform(withDefaults);

export function withDefaults(field: Written): Field {
  const written = field.type ?? impliedType(field);
  const isLong = written === "longtext" || written === "textarea";
  const type = isLong ? "text" : written;
  return {
    ...isLong && { rows: LONG_TEXT_ROWS },
    ...type === "decimal" && { digits: DEFAULT_DIGITS },
    ...type === "reference" && { onDelete: "refuse" as const },
    ...KINDS[type] === "file" && { maxBytes: DEFAULT_FILE_BYTES },
    ...field,
    label: field.label ?? labelFor(field.id),
    type,
    readOnly: field.formula !== undefined || field.auto !== undefined,
  };
}

function impliedType({ options, to, digits, currency, formula, auto }: Written): FieldType {
  if (options.length) return "select";
  if (to !== undefined) return "reference";
  if (digits !== undefined || currency) return "decimal";
  if (formula !== undefined) return "number";
  return auto && auto !== "creator" ? "datetime" : "text";
}

export function kindOf({ type, multiple, keyType }: Field): Kind {
  return multiple && (type === "select" || type === "reference") ? "list" : keyType ?? KINDS[type];
}

export function isSortable(field: Field): boolean {
  return !["list", "file", "json"].includes(kindOf(field));
}

export function isNumeric({ type }: Field): boolean {
  return type === "integer" || type === "number" || type === "decimal";
}

/** Text that people type, as opposed to a choice or a key. */
export function isFreeText({ type }: Field): boolean {
  return ["text", "email", "url", "tel"].includes(type);
}

/** `firstName` and `first_name` read "First name". */
export function labelFor(id: string): string {
  const words = id
    .replace(/(?<=\p{Ll})\p{Lu}(?=\p{Ll})/gu, (capital) => ` ${capital.toLowerCase()}`)
    .replace(/[._-]+/g, " ").trim().replace(/\bid\b/i, "ID");
  return words.replace(/^./u, (first) => first.toUpperCase()) || id;
}

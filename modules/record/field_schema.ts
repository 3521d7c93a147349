import { isValues } from "topspin/island";
import { loose, z } from "topspin/module";
import { referenceSchema } from "../_picker/schema.ts";

const TYPES = [
  "text",
  "number",
  "decimal",
  "date",
  "datetime",
  "checkbox",
  "select",
  "reference",
  "email",
  "url",
  "tel",
  "file",
  "image",
] as const;

const colour = loose.choice(["gray", "blue", "green", "yellow", "red"]);

const optionSchema = z.preprocess(
  (option) => isValues(option) ? option : { option },
  loose.object({
    option: loose.text.describe("What people read."),
    value: loose.text.optional().describe("What is stored. Default: `option`."),
  }),
);

/** The keys that a table's column of the same type has. */
export const fieldSchema = loose.object({
  id: loose.name.describe("The record's field. Dots reach into objects."),
  label: loose.text.optional().describe("Its caption. Default: `id`."),
  cellType: loose.choice(TYPES).default("text").describe("How its value is shown."),
  digits: loose.number(z.int().min(0).max(20)).optional().describe("A number's decimals."),
  currency: loose.currency.optional().describe("The currency that a number is shown in."),
  options: loose.list(optionSchema).default([]).describe("The choices of a `select`."),
  multiple: loose.flag.optional().describe("Whether it holds a list."),
  badge: z.record(z.string(), colour).optional().describe("Shows a badge, in colours by value."),
  to: referenceSchema.optional(),
  recordURL: loose.name.optional().describe("The page that a reference leads to, with `${key}`."),
  wide: loose.flag.optional().describe("Gives it a line of its own, as for a long text."),
});

export type Field = z.output<typeof fieldSchema>;

import { loose, type z } from "topspin/module";
import { fieldSchema } from "../record/field_schema.ts";

const namedShape = {
  id: loose.name.describe("The field."),
  label: loose.text.optional().describe("Its caption."),
};

const fieldsSchema = loose.list(loose.object({
  ...namedShape,
  cellType: loose.name.optional().describe('A type of `record`, or "id" to hide the field.'),
})).transform((fields) =>
  fields.filter(({ cellType }) => cellType !== "id")
    .flatMap(({ cellType, ...named }) =>
      fieldSchema.safeParse({ ...named, cellType }).data ?? fieldSchema.parse(named)
    )
);

export const schema = loose.object({
  label: loose.text.optional().describe("The name that screen readers give the lookup."),
  description: loose.text.optional().describe("Accepted and unused."),
  id: loose.name.default("id").describe("The field that holds the key."),
  fields: fieldsSchema.default([]).describe("What to show of the record."),
  searchFilter: loose.object({
    searchFields: loose.list(loose.object(namedShape)).default([])
      .describe("The fields to search by."),
  }).prefault({}).describe("The lookup."),
  associations: loose.list(loose.object({
    label: loose.text.optional().describe("Its heading."),
    resourceURL: loose.name.describe("Its resource."),
    tableDef: loose.name.optional().describe("A table's definition, below that resource."),
    listDef: loose.name.optional().describe("A list's definition, below that resource."),
  })).default([]).describe("Tables and lists, each asked for its rows with the key."),
});

export type Config = z.output<typeof schema>;

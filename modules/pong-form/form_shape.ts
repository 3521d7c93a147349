import { loose, type z } from "topspin/module";
import { actionSchema } from "./action_schema.ts";
import { fieldSchema } from "./field_schema.ts";

const fields = loose.list(fieldSchema);
const fieldset = loose.text.optional().describe("A caption, with a border round its fields.");

const columnSchema = loose.object({
  fieldset,
  formFields: fields.default([]).describe("The column's fields."),
});

const groupSchema = loose.object({
  fieldset,
  columns: loose.list(columnSchema).describe("Side by side, or stacked where there is no room."),
});

export const formShape = {
  label: loose.text.optional().describe("The form's name, for screen readers."),
  description: loose.text.optional().describe("What it is for, for screen readers."),
  id: loose.name.optional().describe("The field that identifies a record."),
  dataDocSubPath: loose.name.optional().describe("The dotted path of the record in loaded data."),
  lockKey: loose.flag.optional().describe(
    "Whether a loaded record's key is read-only. Default: if the form only changes and deletes.",
  ),
  recordURL: loose.name.optional()
    .describe("Where an update loads a record from, with its parameters as placeholders."),
  presetFromQuery: loose.flag.optional()
    .describe("Whether each field starts with the page's query parameter of its name."),
  formFields1: fields.optional().describe("The fields of the first or only column."),
  formFields2: fields.optional().describe("The fields of the second column."),
  fieldGroups: loose.list(groupSchema).optional()
    .describe("Groups of columns, in place of `formFields1` and `formFields2`."),
  actions: loose.list(actionSchema).default([]).describe("Buttons, links and automatic actions."),
};

export const writtenSchema = loose.object(formShape);

export type WrittenForm = z.output<typeof writtenSchema>;

import { loose, type z } from "topspin/module";
import { actionSchema } from "./action_schema.ts";
import { fieldSchema } from "./field_schema.ts";
import { type SettledForm, settleForm } from "./settle.ts";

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
  formFields1: fields.optional().describe("The fields of the first or only column."),
  formFields2: fields.optional().describe("The fields of the second column."),
  fieldGroups: loose.list(groupSchema).optional()
    .describe("Groups of columns, in place of `formFields1` and `formFields2`."),
  actions: loose.list(actionSchema).default([]).describe("Buttons, links and automatic actions."),
};

const writtenSchema = loose.object(formShape);

export type WrittenForm = z.output<typeof writtenSchema>;

/** A form's definition. What comes out is what the `pong-form` island and loader take. */
export const formSchema: z.ZodType<SettledForm> = writtenSchema.transform((written, ctx) =>
  settleForm(
    written,
    (path, message) => ctx.issues.push({ code: "custom", path, message, input: written }),
  )
);

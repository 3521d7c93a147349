import { defineModule, loose, z } from "topspin/module";
import { fieldSchema } from "../pong-form/field_schema.ts";
import form from "../pong-form/mod.ts";
import { formShape } from "../pong-form/schema.ts";
import { settleForm } from "../pong-form/settle.ts";
import { expandField, hasName } from "./shorthand.ts";

const easyFieldSchema = loose.name
  .refine(hasName, 'Wanted a field such as "c1|Name" or "c2|Note|3rows"')
  .transform(expandField)
  .pipe(z.object({ column: z.number(), field: fieldSchema }));

const schema = loose.object({
  ...formShape,
  easyFormFields: loose.list(easyFieldSchema).optional()
    .describe('The fields, each as "column|name|type".'),
}).transform(({ easyFormFields = [], ...written }, context) => {
  const columns = [...Map.groupBy(easyFormFields, ({ column }) => column)]
    .sort(([a], [b]) => a - b)
    .map(([, inColumn]) => ({ formFields: inColumn.map(({ field }) => field) }));
  const fieldGroups = columns.length
    ? [{ columns }, ...written.fieldGroups ?? []]
    : written.fieldGroups;
  return settleForm({ ...written, fieldGroups }, (path, message) => {
    const isEasy = columns.length > 0 && path[0] === "fieldGroups" && path[1] === 0;
    const at = isEasy ? ["easyFormFields"] : path;
    context.issues.push({ code: "custom", path: at, message, input: written });
  });
});

/** A form whose fields are written as one line each. */
export default defineModule({ ...form, schema, definition: "pong-easyform" });

import { defineModule, loose, z } from "topspin/module";
import { fieldSchema } from "../pong-form/field_schema.ts";
import form from "../pong-form/mod.ts";
import { formShape } from "../pong-form/form_shape.ts";
import { normalizeForm } from "../pong-form/normalize.ts";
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
  return normalizeForm({ ...written, fieldGroups }, (path, message) => {
    const at = columns.length ? asWritten(path) : path;
    context.issues.push({ code: "custom", path: at, message, input: written });
  });
});

/** The one-line fields have become the first group, ahead of those that the author numbered. */
function asWritten(path: (string | number)[]): (string | number)[] {
  const [key, group, ...rest] = path;
  if (key !== "fieldGroups") return path;
  return group === 0 ? ["easyFormFields"] : [key, Number(group) - 1, ...rest];
}

/** A form whose fields are written as one line each. */
export default defineModule({ ...form, schema, definition: "pong-easyform" });

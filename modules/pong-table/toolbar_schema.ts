// The keys that make a table the list of a back office.

import { isValues } from "topspin/island";
import { loose, paramsSchema, reactionsShape, z } from "topspin/module";

/** `true` stands for `whenOn`, and `false` for nothing. */
export function switchable<Schema extends z.ZodType>(schema: Schema, whenOn: unknown) {
  return z.preprocess((value) => {
    const isOn = isValues(value) ? undefined : loose.flag.safeParse(value).data;
    return isOn === undefined ? value : isOn ? whenOn : undefined;
  }, schema.optional());
}

const addSchema = loose.object({
  method: loose.choice(["POST", "PUT", "PATCH"]).optional()
    .describe("The request's method. Default: `POST`."),
  URL: loose.name.optional().describe("Its address. Default: that of the rows."),
  values: paramsSchema.optional().describe("Values that every new row gets, beside `where`."),
  fields: loose.list(loose.name).optional()
    .describe("The columns to fill in. Default: the editable ones."),
  update: reactionsShape.update,
}, { url: "URL" });

const bulkSchema = loose.object({
  change: loose.list(loose.name).optional().describe("The columns that can be set in all at once."),
  delete: loose.flag.optional().describe("Offers to press the `DELETE` button of each."),
});

export const toolbarShape = {
  title: loose.text.optional().describe('What a row is called, such as "Order ${id}".'),
  recordURL: loose.name.optional()
    .describe("Where a `title` cell leads. `${column}` takes a value of the row."),
  newURL: loose.name.optional().describe("Where the link New leads."),
  importURL: loose.name.optional().describe("Where the link Import leads."),
  search: switchable(z.union([z.literal(true), loose.name]), true)
    .describe("Adds a search box: `true`, or the parameter by which the service searches."),
  where: paramsSchema.optional().describe("Shows only the rows that have these values."),
  oneLine: loose.flag.optional()
    .describe("Keeps each row one line high. On a phone its values stand under its title."),
  chooseColumns: loose.flag.optional().describe("Lets visitors choose the columns."),
  add: switchable(addSchema, {}).describe("Puts a line of inputs under the rows, which adds one."),
  bulk: bulkSchema.optional().describe("What can be done to the selected rows."),
};

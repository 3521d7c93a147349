import { loose, pagingSchema, reactionsShape, z } from "topspin/module";
import { lengthSchema } from "./column_schema.ts";
import { filterSchema, filterShape } from "./filter_schema.ts";
import { toolbarShape } from "./toolbar_schema.ts";

const editSchema = loose.object({
  method: loose.choice(["POST", "PATCH", "PUT"]).optional().describe(
    "The request's method. Default: `POST`. `PUT` sends the whole row.",
  ),
  URL: loose.name.optional().describe("Its address. `${column}` takes a value of the row."),
  update: reactionsShape.update,
}, { url: "URL" });

const sortSchema = loose.name
  .refine((text) => text !== "-", 'Wanted a field such as "name" or "-name"')
  .transform((text) => ({
    sort: text.replace(/^-/, ""),
    order: text.startsWith("-") ? "desc" as const : "asc" as const,
  }));

/** The keys that a table and a list have in common. */
export const sourceShape = {
  label: loose.text.optional().describe("The name that screen readers give the rows."),
  dataURL: loose.name.optional().describe("The address of the rows, below the resource."),
  listURL: loose.name.optional()
    .describe("The address of the rows from the site's base, if they are not below the resource."),
  dataDocSubPath: loose.name.optional().describe("The dotted path of the rows in the reply."),
  rowId: loose.list(loose.name).default(["id"]).describe("The field or fields that name a row."),
  maxRows: loose.number(z.int().min(1)).optional().describe("The rows in a page."),
  sort: sortSchema.optional()
    .describe("The field that orders the rows at first. A `-` before it sorts downwards."),
  paging: pagingSchema
    .describe("Has the service page and sort: a word such as `django`, or its parameters."),
  pollDataSec: loose.number(z.number().min(0).max(86_400)).optional()
    .describe("Seconds between reloads."),
  height: lengthSchema.optional().describe("The greatest height of the scrolling area."),
  emptyText: loose.text.optional().describe("What to say when there are no rows."),
  export: loose.flag.optional().describe("Offers all matching rows as a CSV file."),
  edit: editSchema.optional().describe("Where edited cells go, and what follows."),
  setData: reactionsShape.setData.describe("Views that get all matching rows after each load."),
  filter: filterSchema.optional().describe("Values that narrow the rows."),
  ...filterShape,
  ...toolbarShape,
};

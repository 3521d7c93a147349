import { loose, z } from "topspin/module";
import type { Config } from "../../islands/table/config.ts";
import { arrange } from "./arrange.ts";
import { actionSchema } from "./button_schema.ts";
import { columnShape, lengthSchema } from "./column_schema.ts";
import { checkColumn, checked } from "./consistency.ts";
import { sourceShape } from "./source_schema.ts";
import type { WrittenColumn } from "./written.ts";

const cells = loose.list(z.lazy(() => columnSchema));

export const columnSchema: z.ZodType<WrittenColumn> = loose.object({
  ...columnShape,
  divs: cells.optional().describe("The cells inside a `div`."),
  expand: loose.object({
    divs: cells.describe("The cells to show."),
    heightMin: lengthSchema.optional().describe("The least height of their box."),
  }).optional().describe("What the method `expand` opens under the row."),
  subTable: loose.object({
    resourceURL: loose.name.describe("The inner table's resource."),
    queryId: loose.list(loose.name).optional()
      .describe("The fields of the row to load it with. Default: `rowId`."),
    moduleConfig: z.lazy(() => tableSchema).describe("Its definition."),
  }).optional().describe("What the method `subTable` opens under the row."),
}, { url: "URL", setResponse: "setData" }).superRefine(checkColumn);

/** `pong-table.json` */
export const tableSchema: z.ZodType<Config> = loose.object({
  ...sourceShape,
  cols: cells.describe("The columns."),
  actions: loose.list(actionSchema).optional().describe("Buttons that act on the selected rows."),
}).transform((written, context) => arrange(checked(written, context)));

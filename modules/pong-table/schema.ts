import { loose, z } from "topspin/module";
import { arrange } from "./arrange.ts";
import { actionSchema } from "./button_schema.ts";
import { columnShape, lengthSchema } from "./column_schema.ts";
import type { Config, WrittenColumn } from "./config.ts";
import { sourceShape } from "./source_schema.ts";

const NEEDED_BY_METHOD = { JS: "js", expand: "expand", subTable: "subTable" } as const;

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
}, { url: "URL", setResponse: "setData" }).superRefine((column, context) => {
  for (const [method, key] of Object.entries(NEEDED_BY_METHOD)) {
    if (column.method !== method || column[key]) continue;
    const message = `Found the method "${method}" without "${key}"`;
    context.addIssue({ code: "custom", path: ["method"], message });
  }
});

/** `pong-table.json` */
export const tableSchema: z.ZodType<Config> = loose.object({
  ...sourceShape,
  cols: cells.describe("The columns."),
  actions: loose.list(actionSchema).optional().describe("Buttons that act on the selected rows."),
}).transform((written) => arrange(written));

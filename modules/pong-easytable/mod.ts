import { defineModule, loose, z } from "topspin/module";
import { arrange } from "../pong-table/arrange.ts";
import { actionSchema } from "../pong-table/button_schema.ts";
import { checked } from "../pong-table/consistency.ts";
import table from "../pong-table/mod.ts";
import { columnSchema } from "../pong-table/schema.ts";
import { sourceShape } from "../pong-table/source_schema.ts";
import { expandColumn } from "./shorthand.ts";

const easyColumnSchema = loose.name
  .refine((text) => /^\*?[^*|=_]/.test(text), 'Wanted a column such as "*ID|10%" or "Name=name"')
  .transform(expandColumn)
  .pipe(z.object({ column: columnSchema, isRowId: z.boolean(), helps: z.string().optional() }));

const schema = loose.object({
  ...sourceShape,
  actions: loose.list(actionSchema).optional().describe("Buttons that act on the selected rows."),
  cols: loose.list(columnSchema).default([]).describe("Further columns, written out."),
  easyCols: loose.list(easyColumnSchema).default([])
    .describe('The columns, each as "Label=id_suffix|width". A leading "*" marks the row id.'),
}).transform(({ easyCols, cols, ...written }, context) => {
  const rowId = easyCols.filter(({ isRowId }) => isRowId).map(({ column }) => column.id);
  const expanded = easyCols.map(({ column, helps }) => {
    if (!helps) return column;
    const id = easyCols[Number(helps)]?.column.id ?? helps.replaceAll("~", "");
    return column.cellType === "largeimg" ? { ...column, forImg: id } : { ...column, label: id };
  });
  return arrange(checked({
    ...written,
    rowId: rowId.length ? rowId : written.rowId,
    cols: [...expanded, ...cols],
  }, context));
});

/** A table whose columns are written as one line each. Its definition is `pong-table` too. */
export default defineModule({ ...table, schema });

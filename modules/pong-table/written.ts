// A definition as it is written, once its schema has checked it.

import type { z } from "topspin/module";
import type { Action, SubTable } from "../../islands/table/config.ts";
import type { columnShape } from "./column_schema.ts";
import type { sourceShape } from "./source_schema.ts";

export interface WrittenColumn extends z.output<z.ZodObject<typeof columnShape>> {
  divs?: WrittenColumn[];
  expand?: { heightMin?: string; divs: WrittenColumn[] };
  subTable?: SubTable;
}

export interface WrittenTable extends z.output<z.ZodObject<typeof sourceShape>> {
  cols: WrittenColumn[];
  actions?: Action[];
}

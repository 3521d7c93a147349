// A definition as it is written, and as the island is given it.

import type { IconNode } from "lucide";
import type { z } from "topspin/module";
import type { PartName } from "../../islands/table/parts.ts";
import type { Action } from "./button_schema.ts";
import type { columnShape } from "./column_schema.ts";
import type { filterShape } from "./filter_schema.ts";
import type { sourceShape } from "./source_schema.ts";

export type { Action } from "./button_schema.ts";
export type { Filter, FilterField } from "./filter_schema.ts";

type ColumnKeys = z.output<z.ZodObject<typeof columnShape>>;
type SourceKeys = z.output<z.ZodObject<typeof sourceShape>>;

export interface SubTable {
  resourceURL: string;
  queryId?: string[];
  moduleConfig: Config;
}

export interface WrittenColumn extends ColumnKeys {
  divs?: WrittenColumn[];
  expand?: { heightMin?: string; divs: WrittenColumn[] };
  subTable?: SubTable;
}

export interface WrittenTable extends SourceKeys {
  cols: WrittenColumn[];
  actions?: Action[];
}

export interface Column extends Omit<ColumnKeys, "action" | "icon"> {
  /** Its number among all the cells of the definition, since ids may repeat. */
  key: number;
  /** Its id as part of an element's id or class. */
  slug: string;
  icon?: IconNode;
  /** For an `icon` column: the icon of each option. */
  icons?: (IconNode | undefined)[];
  /** The fields of the row that a post without JavaScript must carry for its button. */
  needs?: string[];
  /** The fields that the helper columns of these types supply. */
  tooltip?: string;
  largeimg?: string;
  linkFor?: { id: string; target?: string };
  textLink?: { id: string; target?: string };
  divs?: Column[];
  expand?: { heightMin?: string; divs: Column[] };
  subTable?: SubTable;
}

export interface Config extends Omit<SourceKeys, keyof typeof filterShape> {
  cols: Column[];
  actions?: Action[];
  /** Whether the rows are cards. */
  isList?: boolean;
  /** The fields whose values are classes of the row. */
  rowClass?: string[];
  /** The field by which people know a row. */
  rowName?: string;
  /** Whether some cell, however deep, is a `selector`. */
  canSelect?: boolean;
  /** The fields of a selected row that a post without JavaScript must carry. */
  selectionNeeds?: string[];
  /** The code to load beyond that of a plain table. */
  parts: PartName[];
}

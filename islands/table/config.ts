// A definition as the island is given it: checked, and with all worked out that the server can.

import type { IconNode } from "lucide";
import type { Paging, Reactions, Values } from "topspin/island";
import type { GraphLayout } from "../chart/series.ts";
import type { ReferenceSource } from "../picker/source.ts";

export type FeatureName =
  | "add"
  | "cards"
  | "charts"
  | "columns"
  | "conditions"
  | "details"
  | "export"
  | "filterForm"
  | "links"
  | "pictures"
  | "poll"
  | "referenceEditor"
  | "references"
  | "search"
  | "selectEditor"
  | "selection"
  | "symbols"
  | "totals"
  | "values";

export interface Config {
  cols: Column[];
  /** The code to load beyond that of a simple table, in the order in which it draws. */
  features: FeatureName[];
  label?: string;
  dataURL?: string;
  listURL?: string;
  dataDocSubPath?: string;
  rowId: string[];
  maxRows?: number;
  sort?: { sort: string; order: "asc" | "desc" };
  paging?: Paging;
  pollDataSec?: number;
  height?: string;
  emptyText?: string;
  setData?: Reactions["setData"];
  filter?: Filter;
  /** `true` leaves it to the table or a collection; a text is the service's parameter. */
  search?: true | string;
  where?: Values;
  edit?: Write;
  add?: Write & { values?: Values; fields: string[] };
  actions?: Action[];
  /** `change` holds ids of columns, and `delete` the key of the button that deletes a row. */
  bulk?: { change: string[]; delete?: number };
  title?: string;
  recordURL?: string;
  newURL?: string;
  importURL?: string;
  oneLine?: boolean;
  export?: boolean;
  chooseColumns?: boolean;
  /** Whether the rows are cards. */
  isList?: boolean;
  /** Whether its tools stand above the rows. A few alone go below. */
  hasToolbar?: boolean;
  /** Whether a collection is to send the titles of records. */
  needsTitles?: boolean;
  /** The fields whose values are classes of the row. */
  rowClass?: string[];
  /** The field by which people know a row that has no title. */
  rowName?: string;
  /** Whether some cell, however deep, is a `selector`. */
  canSelect?: boolean;
  /** The fields of a selected row that a post without JavaScript must carry. */
  selectionNeeds?: string[];
}

export interface Write {
  method?: string;
  URL?: string;
  update?: Reactions["update"];
}

/** What a button sends and sets off. */
export interface Press extends Reactions {
  method?: string;
  params?: Values;
  modalQuestion?: string;
}

export interface Action extends Press {
  id?: string;
  actionName?: string;
  actionURL?: string;
  method: string;
  paramLstName: string;
  each?: boolean;
  dataEncoding?: string;
  execute?: string;
}

export interface Column extends Press {
  id: string;
  /** Its number among all the cells of the definition, since ids may repeat. */
  key: number;
  /** Its number among the table's columns, and that number if helper columns count too. */
  place?: [drawn: number, written: number];
  /** Its id as part of an element's id or class. */
  slug: string;
  cellType: string;
  label?: string;
  width?: string;
  editable?: boolean;
  required?: boolean;
  sortable?: boolean;
  hidden?: boolean;
  /** The service's parameters. A filter without them is left to the table or a collection. */
  filter?: { is?: string; min?: string; max?: string };
  total?: "sum" | "avg" | "min" | "max";

  html?: boolean;
  badge?: string | Record<string, string>;
  digits?: number;
  currency?: string;
  format?: string;
  options?: Option[];
  multiple?: boolean;
  to?: ReferenceSource;
  recordURL?: string;
  ratingType?: string;
  nozoom?: boolean;
  min?: number;
  max?: number;
  layout?: GraphLayout;
  /** For an `icon` column: the icon of each option. */
  icons?: (IconNode | undefined)[];
  divs?: Column[];

  /** The fields that the helper columns of these types supply. */
  tooltip?: string;
  largeimg?: string;
  linkFor?: { id: string; target?: string };
  textLink?: { id: string; target?: string };

  URL?: string;
  js?: string;
  icon?: IconNode;
  iconOnly?: boolean;
  primary?: boolean;
  confirm?: boolean;
  /** The fields of the row that a post without JavaScript must carry for its button. */
  needs?: string[];
  expand?: { heightMin?: string; divs: Column[] };
  subTable?: SubTable;
}

export interface Option {
  option: string;
  value: string | number | boolean;
}

export interface SubTable {
  resourceURL: string;
  queryId?: string[];
  moduleConfig: Config;
}

export interface Filter {
  dataReqParams?: FilterField[];
  dataReqParamsSrc?: string;
  dataReqParamsBt?: string;
  title?: string;
}

export interface FilterField {
  id: string;
  label: string;
  type: string;
  initial: string;
  options?: Option[];
  format?: string;
  descr?: string;
}

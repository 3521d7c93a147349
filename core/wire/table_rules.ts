import type { Values } from "../data/values.ts";
import type { Update } from "./effects.ts";

/** Everything that may go into the query for a table's rows. */
export interface ListQuery {
  /** The layout's `resourceParam.filter`. */
  fixed: Values;
  /** The part of the page's query that the dialect passes on. */
  forwarded: Values;
  /** Every filter's value by id, empty ones included. A checkbox is a boolean. */
  filter: Values;
  /** What the latest `update` brought. */
  params?: Values;
  /** Whether it is a list of cards that an `update` or a search has narrowed. */
  isNarrowedList?: boolean;
}

/** The rules in which backends differ for tables and lists. */
export interface TableRules {
  listQuery(parts: ListQuery): Values;
  /** Whether a table without a `dataURL` loads before any `update`. */
  loadsUnasked: boolean;
  /** Whether an update's parameters are meant for a table on this resource. */
  takesParams(update: Update, resourceURL: string): boolean;
  /** Whether those parameters outlast a reload. */
  keepsParams: boolean;

  /** A row's id fields as they go into a query. */
  idQuery(ids: Values): Values;
  /** Whether a link taken from the row's own data gets that query too. */
  linksCarryId: boolean;
  /** Where a button without a `URL` sends: a path below the resource, if any, and a query. */
  buttonTarget(columnId: string, ids: Values): { path?: string; query: Values };
  /** What `update` passes after a row's button, given the values that stand for the row. */
  passedByButton(method: string, values: Values): Values | undefined;
  /** What `update` passes after an action on the selected rows, given the reply. */
  passedByAction(reply: unknown): Values | undefined;
  /** Whether the table reloads by itself after a request. */
  reloadsAfterRequest: boolean;
  /** Whether an action is sent even with no row selected. */
  sendsEmptySelection: boolean;

  /** Where an edited cell goes, given the URL of the rows. */
  editURL(dataURL: string): string;
  /** Whether a dotted id in a body becomes nested objects. */
  nestsIds: boolean;
  /** What stands between the items of a list in a text cell. */
  listSeparator: string;
  /** Whether columns that draw nothing count in the numbers of the cells' ids and classes. */
  numbersHelperColumns: boolean;
  /** Set where dates are epoch times: the Moment format for a column that names none. */
  epochFormat?: string;
}

import type { View } from "topspin/island";
import type { Config } from "../config.ts";
import type { Query } from "../data.ts";

/** A table without `maxRows` draws this many rows round the ones in sight. */
export const WINDOW_ROWS = 60;

/** What the page's URL asks for. Anything in it that makes no sense counts as not asked. */
export function queryOf(view: View, config: Config): Query {
  const { maxRows: limit = WINDOW_ROWS, cols } = config;
  const { page, sort, order } = view.state;
  const offset = /^[1-9]\d{0,8}$/.test(page) ? (Number(page) - 1) * limit : 0;
  return cols.some(({ id, sortable }) => sortable && id === sort)
    ? { offset, limit, sort, order: order === "desc" ? order : "asc" }
    : { offset, limit, ...config.sort };
}

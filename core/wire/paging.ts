import type { Values } from "../data/values.ts";
import { isAbsolute, withPath } from "./url.ts";

/** How a service is asked for a page and an order. `pagingSchema` explains the keys. */
export interface Paging {
  page?: string;
  firstPage: number;
  offset?: string;
  limit?: string[];
  cursor?: string;
  nextPath?: string;
  sort?: string;
  sortFormat?: string;
  order?: string;
  ascending: string;
  descending: string;
  totalHeader?: string;
  totalPath?: string;
  query?: Values;
  headers?: Record<string, string>;
}

export interface Order {
  sort?: string;
  order?: "asc" | "desc";
}

/** The parameters for `size` rows from `offset`. */
export function pagingQuery(paging: Paging, offset: number, size: number, by: Order): Values {
  const direction = by.order === "desc" ? paging.descending : paging.ascending;
  const sign = by.order === "desc" && !paging.order ? "-" : "";
  const column = by.sort?.replace(/^attributes\./, "");
  const sort = column &&
    (paging.sortFormat?.replace(
      /\{(column|order)\}/g,
      (_, name) => name === "order" ? direction : column,
    ) ?? sign + column);
  const pairs = [
    [paging.page, paging.firstPage + Math.floor(offset / size)],
    [paging.offset, offset],
    ...paging.limit?.map((name) => [name, size]) ?? [],
    [paging.sort, sort],
    [paging.order, column && direction],
  ];
  return { ...paging.query, ...Object.fromEntries(pairs.filter(([name]) => name)) };
}

/**
 * The address of the page that a reply to `asked` links to. Behind the portal a service names
 * itself by an address that no visitor can reach, so only what tells the pages apart is taken.
 */
export function nextURL(asked: string, link: string): string {
  const [from, to] = [
    new URL(asked, "http://portal"),
    new URL(link, new URL(asked, "http://portal")),
  ];
  const origin = isAbsolute(asked) ? from.origin : "";
  if (to.search && to.search !== from.search) {
    // Laravel's links have the page alone, without the filters.
    const query = to.searchParams.size > 1 ? to.searchParams : from.searchParams;
    if (query === from.searchParams) {
      to.searchParams.forEach((value, name) => query.set(name, value));
    }
    return `${origin}${from.pathname}?${query}`;
  }
  return withPath(asked, () => {
    const [ours, theirs] = [from, to].map(({ pathname }) => pathname.split("/"));
    const shared = ours.findLastIndex((segment) => segment && theirs.includes(segment));
    const rest = shared < 0 ? theirs : theirs.slice(theirs.lastIndexOf(ours[shared]));
    return origin + [...ours.slice(0, Math.max(shared, 0)), ...rest].join("/");
  });
}

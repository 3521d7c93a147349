// Paging and sorting by a service that names its own parameters.

import { asText, type Reply, valueAt, type Values } from "topspin/island";
import type { Config } from "../../modules/pong-table/config.ts";
import type { Page } from "./source.ts";
import type { Wish } from "./wish.ts";

type Paging = NonNullable<Config["paging"]>;

export function queryFor(paging: Paging, wish: Partial<Wish>): Values {
  const { offset = 0, limit = 1, sort, order } = wish;
  const isDescending = order === "desc";
  const pairs = [
    [paging.page, paging.firstPage + offset / limit],
    [paging.offset, offset],
    [paging.limit, limit],
    [paging.sort, sort && (isDescending && !paging.order ? `-${sort}` : sort)],
    [paging.order, sort && (isDescending ? paging.descending : paging.ascending)],
  ];
  return Object.fromEntries(pairs.filter(([name]) => name));
}

export function extentOf(
  { totalHeader, totalPath }: Paging,
  { offset = 0, limit = 1 }: Partial<Wish>,
  reply: Reply,
  rows: Values[],
): Pick<Page, "isPaged" | "total"> {
  const told = asText(totalPath ? valueAt(reply.data, totalPath) : reply.headers.get(totalHeader));
  // A page that is not full is the last one, so it tells the total too.
  const isLast = rows.length < limit && (rows.length > 0 || offset === 0);
  const total = /^\d+$/.test(told) ? Number(told) : isLast ? offset + rows.length : undefined;
  // A service that ignores the parameters sends all its rows, and they are paged here.
  return rows.length > limit && rows.length >= (total ?? 0) ? {} : { isPaged: true, total };
}

// The rows of a service that has `paging`, or that links from page to page. It is loaded on demand.

import { Failure, loadPager } from "topspin/island";
import { type Batch, factsOf, type ListRequest } from "./batch.ts";
import type { Scope } from "./source_feature.ts";

/** The most rows that are gathered from a service's pages. */
const MAX_ROWS = 100_000;

export type PagedList = (request: ListRequest, signal?: AbortSignal) => Promise<Batch>;

export async function openPagedList({ view, config }: Scope): Promise<PagedList> {
  const { paging, setData, dataDocSubPath: path } = config;
  const Pager = await loadPager();
  const pager = new Pager({
    fetch: view.fetch.bind(view),
    encode: view.dialect.encode,
    path,
    paging,
  });

  return async ({ url, offset = 0, limit, sort, order, narrows }, signal) => {
    // Links lead through the rows in one order only, and leave none out.
    const needsAll = !limit || !paging && (sort || narrows || setData);
    const { rows, reply, total, isAll, offset: start } = needsAll
      ? await pager.all(url, MAX_ROWS, { sort, order }, signal)
      : await pager.page(url, { offset, limit, sort, order }, signal);
    if (needsAll && rows.length === MAX_ROWS && total !== MAX_ROWS) {
      throw new Failure(view.t("Cannot load so many rows. Narrow them with a filter"));
    }
    const isPaged = !isAll && Boolean(paging || !needsAll);
    const isLinked = isPaged && !paging || undefined;
    return { ...factsOf(reply), rows, offset: start, total, isPaged, isLinked };
  };
}

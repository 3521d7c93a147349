// Asks for a list. What kind of service has it shows only in the reply.

import {
  Failure,
  isAbsolute,
  isValues,
  LIVE_HEADER,
  loadPager,
  PAGE_HEADER,
  PAGED_HEADER,
  type Pager,
  READ_ONLY_HEADER,
  readList,
  type Reply,
  type Values,
  type View,
} from "topspin/island";
import type { Config } from "../config.ts";
import type { Page, Query } from "../data.ts";

/** The most rows that are gathered from a service's pages. */
const MAX_ROWS = 100_000;

export interface ListRequest extends Partial<Query> {
  url: string;
  /** For a collection. */
  conditions: string;
  /** Whether the table has rows to sift out itself, if the service is no collection. */
  narrows: boolean;
}

/** What one request brought: a page, or all the rows. */
export interface Batch extends Page {
  /** The conditions that a collection has applied. */
  conditions?: string;
  reply?: Reply;
}

export class Service {
  #pager?: Pager;
  /** The list that has turned out to link from page to page. */
  #linkedURL?: string;

  constructor(private readonly view: View, private readonly config: Config) {}

  /** Without a `limit`, all matching rows. */
  async list(request: ListRequest, signal?: AbortSignal): Promise<Batch> {
    const { view, config: { paging, setData, dataDocSubPath: path } } = this;
    const { url, offset = 0, limit, sort, order, narrows } = request;
    if (!paging && this.#linkedURL !== url) {
      const batch = await this.#atOnce(request, signal);
      if (batch) return batch;
      this.#linkedURL = url;
    }
    const Pager = await loadPager();
    const { encode } = view.dialect;
    this.#pager ??= new Pager({ fetch: view.fetch.bind(view), encode, path, paging });
    const needsAll = !limit || !paging && (sort || narrows || setData);
    const { rows, reply, total, isAll, offset: start } = needsAll
      ? await this.#pager.all(url, MAX_ROWS, { sort, order }, signal)
      : await this.#pager.page(url, { offset, limit, sort, order }, signal);
    if (needsAll && rows.length === MAX_ROWS && total !== MAX_ROWS) {
      throw new Failure(view.t("Cannot load so many rows. Narrow them with a filter"));
    }
    const isPaged = !isAll && Boolean(paging || !needsAll);
    const isLinked = isPaged && !paging || undefined;
    return { ...factsOf(reply), rows, offset: start, total, isPaged, isLinked };
  }

  /** A collection's page, or another service's whole list. Nothing if the reply links onwards. */
  async #atOnce(request: ListRequest, signal?: AbortSignal): Promise<Batch | undefined> {
    const { view, config: { setData, dataDocSubPath } } = this;
    const { url, offset = 0, limit, sort, order, conditions } = request;
    // `setData` wants all the rows.
    const page: Values = setData ? {} : { offset, limit, sort, order };
    const asked = [view.dialect.encode(page), conditions].filter(Boolean).join("&");
    const headers: Record<string, string> = { accept: "application/json, */*;q=0.1" };
    // Another origin would have to allow the header first.
    if (asked && !isAbsolute(url)) headers[PAGE_HEADER] = asked;
    const reply = await view.fetch({ url, headers }, signal);
    const { rows, total, next, body } = readList(reply, dataDocSubPath);
    // Only the facts of a page, such as its total, tell a framework's envelope from a wrong address.
    if (!dataDocSubPath && isValues(body) && Object.keys(body).length === 1) {
      throw new Failure(view.t('Cannot find a list of rows in the reply. Check "dataDocSubPath"'));
    }
    if (next) return undefined;
    const batch = { ...factsOf(reply), rows, offset: 0 };
    if (!reply.headers.has(PAGED_HEADER)) return batch;
    return { ...batch, conditions, ...!setData && { isPaged: true, offset, total } };
  }
}

function factsOf(reply: Reply): Partial<Batch> {
  const { headers } = reply;
  const isReadOnly = headers.has(READ_ONLY_HEADER) || undefined;
  return { reply, isReadOnly, live: headers.get(LIVE_HEADER) ?? undefined };
}

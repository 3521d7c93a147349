// Asks for a list. What kind of service has it shows only in the reply.

import {
  Failure,
  isAbsolute,
  isValues,
  PAGE_HEADER,
  PAGED_HEADER,
  readList,
  type Values,
} from "topspin/island";
import { type Batch, factsOf, type ListRequest } from "./batch.ts";
import type { PagedList } from "./paged_list.ts";
import type { Scope } from "./source_feature.ts";

export class Service {
  #pagedList?: PagedList;
  /** The list that has turned out to link from page to page. */
  #linkedURL?: string;

  constructor(private readonly scope: Scope) {}

  async list(request: ListRequest, signal?: AbortSignal): Promise<Batch> {
    if (!this.scope.config.paging && this.#linkedURL !== request.url) {
      const batch = await this.#atOnce(request, signal);
      if (batch) return batch;
      this.#linkedURL = request.url;
    }
    this.#pagedList ??= await (await import("./paged_list.ts")).openPagedList(this.scope);
    return this.#pagedList(request, signal);
  }

  /** A collection's page, or another service's whole list. Nothing if the reply links onwards. */
  async #atOnce(request: ListRequest, signal?: AbortSignal): Promise<Batch | undefined> {
    const { view, config: { setData, dataDocSubPath } } = this.scope;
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

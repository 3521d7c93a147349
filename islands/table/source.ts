import {
  Failure,
  fillURL,
  isAbsolute,
  LIVE_HEADER,
  PAGE_HEADER,
  PAGED_HEADER,
  type Update,
  valueAt,
  type Values,
  type View,
  withQuery,
} from "topspin/island";
import type { Config } from "../../modules/pong-table/config.ts";
import { parts } from "./parts.ts";
import { findRow } from "./row.ts";
import { sorted } from "./sort.ts";
import type { Wish } from "./wish.ts";

/** The rows to show. */
export interface Page {
  rows: Values[];
  /** How many matching rows come before them. */
  offset: number;
  /** The number of all matching rows, if the service tells it. */
  total?: number;
  /** Whether the service cut the page out. Otherwise it answers with all its rows. */
  isPaged?: boolean;
  /** The URL of a stream that announces changes. */
  live?: string;
}

/** What the server hands the island. */
export interface Data extends Page {
  fixed?: Values;
  params?: Values;
  /** All the rows, if another view handed them over. */
  given?: Values[];
  /** Only the browser can reach the service. */
  isPending?: boolean;
  loadProblem?: string;
  /** What came of a post without JavaScript. */
  problem?: string;
  opened?: { name: string; inner?: Data };
}

/** One reply's rows. */
interface Batch extends Omit<Page, "offset"> {
  body?: unknown;
  /** The first of them in the latest order that was asked for. */
  sorted?: { by: string; rows: Values[] };
}

/** Where a table's rows come from, on the server and in the browser alike. */
export class Source {
  /** What the latest `update` brought. */
  params?: Values;
  isGiven = false;
  /** Whether a reply has ever arrived here. */
  hasLoaded = false;
  /** The latest reply. If it has all the rows, other pages and orders take no request. */
  #kept?: { url?: string; batch: Promise<Batch>; stop?: AbortController };
  #isPaged?: boolean;

  /** `fixed` is part of every query. */
  constructor(readonly view: View, readonly config: Config, readonly fixed: Values = {}) {}

  /** The URL of the rows, without a query. */
  get dataURL(): string {
    const { view, config: { dataURL } } = this;
    if (dataURL === undefined) return view.resourceURL;
    const rest = fillURL(dataURL, view.lookup());
    return view.resourceURL || isAbsolute(rest) ? view.dialect.join(view.resourceURL, rest) : "";
  }

  /** The URL of the matching rows; `undefined` if there is nothing to load. */
  get url(): string | undefined {
    const { view, config, params, dataURL } = this;
    const { dialect } = view;
    const filter = config.filter ? parts.filter.filterValues(view, config.filter) : {};
    const hasSearched = Object.keys(view.state).some((key) => key.startsWith("f."));
    const isAsked = config.dataURL !== undefined || config.isList || params || hasSearched;
    if (!dataURL || !(isAsked || dialect.table.loadsUnasked)) return undefined;

    const query = dialect.table.listQuery({
      fixed: this.fixed,
      forwarded: dialect.forwarded(view.page.info.query),
      filter,
      params,
      isNarrowedList: config.isList && (hasSearched || params !== undefined),
    });
    return withQuery(dataURL, dialect.encode(query));
  }

  /** Takes the parameters of an update, if they are meant for this table. */
  take(update: Update): void {
    const { dialect: { table }, resourceURL } = this.view;
    const hasParams = update.params !== undefined && table.takesParams(update, resourceURL);
    if (hasParams) this.params = update.params;
    else if (!table.keepsParams) this.params = {};
  }

  /** Shows these rows until the next reload. One object counts as one row. */
  give(data: unknown): Values[] {
    const nested = valueAt(data, this.config.dataDocSubPath);
    const rows = (Array.isArray(nested) ? nested : [data || []].flat()) as Values[];
    this.keep({ rows });
    this.isGiven = true;
    return rows;
  }

  /** Goes on from what the server has loaded. */
  resume({ params, given, isPaged, rows, total, live }: Data, isSorted: boolean): void {
    this.params = params;
    this.#isPaged = isPaged;
    if (given) this.give(given);
    else if (!isPaged && !isSorted && rows.length === total) this.keep({ rows, live });
  }

  keep(batch?: Batch): void {
    this.#kept?.stop?.abort();
    this.#kept = batch && { url: this.url, batch: Promise.resolve(batch) };
    this.#isPaged &&= !batch;
    this.isGiven = false;
  }

  /** The wished page, or the last one if the rows end before it. */
  async page(wish: Wish): Promise<Page> {
    const batch = await this.#batch(wish);
    const { isPaged, live, total = isPaged ? undefined : batch.rows.length } = batch;
    const { offset, limit } = wish;
    if (offset && total !== undefined && offset >= total) {
      return this.page({ ...wish, offset: Math.max(Math.ceil(total / limit) - 1, 0) * limit });
    }
    const rows = isPaged ? batch.rows : ordered(batch, wish).slice(offset, offset + limit);
    return { rows, offset, total, isPaged, live };
  }

  /** Takes note that a row was changed in place. It keeps its place until the next sort. */
  async changed(row: Values, wish: Wish): Promise<void> {
    const { config } = this;
    const kept = await this.#kept?.batch.catch(() => undefined);
    // Where the server sent the page, the kept rows are copies of those shown.
    Object.assign(findRow(config, kept?.rows ?? [], row) ?? {}, row);
    if (config.setData) this.#handOver(kept ?? await this.#batch(wish));
  }

  #handOver({ rows, body }: Batch): void {
    for (const { resId, dataDocSubPath } of this.config.setData ?? []) {
      if (!dataDocSubPath) this.view.setData(resId, [...rows]);
      else if (body) this.view.setData(resId, body, dataDocSubPath);
    }
  }

  async #batch(wish: Wish): Promise<Batch> {
    const { url } = this;
    const kept = this.#kept;
    if (kept && kept.url === url && !this.#isPaged) {
      const batch = await kept.batch;
      if (!batch.isPaged) return batch;
    }
    if (!url) return { rows: [] };
    this.keep();
    const stop = new AbortController();
    const batch = this.fetch(url, wish, stop.signal);
    this.#kept = { url, batch, stop };
    try {
      this.#isPaged = (await batch).isPaged;
      this.hasLoaded = true;
    } catch (error) {
      if (!stop.signal.aborted) this.keep();
      throw error;
    }
    if (!stop.signal.aborted) this.#handOver(await batch);
    return batch;
  }

  async fetch(url: string, wish: Partial<Wish>, signal?: AbortSignal): Promise<Batch> {
    const { view, config: { paging, setData, dataDocSubPath } } = this;
    const headers: Record<string, string> = { accept: "application/json, */*;q=0.1" };
    if (paging) url = withQuery(url, view.dialect.encode(parts.paging.queryFor(paging, wish)));
    // Another origin would have to allow the header first. `setData` wants all the rows.
    else if (!isAbsolute(url) && !setData) {
      headers[PAGE_HEADER] = view.dialect.encode({ ...wish });
    }
    const reply = await view.fetch({ url, headers }, signal);
    const body = reply.text ? reply.json() : [];
    const rows = reply.text ? valueAt(body, dataDocSubPath) : [];
    if (!Array.isArray(rows)) {
      throw new Failure(view.t('Cannot find a list of rows in the reply. Check "dataDocSubPath"'));
    }
    const total = reply.headers.get(PAGED_HEADER);
    return {
      rows,
      body,
      live: reply.headers.get(LIVE_HEADER) ?? undefined,
      ...paging
        ? parts.paging.extentOf(paging, wish, reply, rows)
        : total && { isPaged: true, total: Number(total) },
    };
  }
}

function ordered(batch: Batch, { sort, order, offset, limit }: Wish): Values[] {
  if (!sort) return batch.rows;
  const by = order + sort;
  const count = Math.min(offset + limit, batch.rows.length);
  if (batch.sorted?.by !== by || batch.sorted.rows.length < count) {
    batch.sorted = { by, rows: sorted(batch.rows, sort, order === "desc", count) };
  }
  return batch.sorted.rows;
}

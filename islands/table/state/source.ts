import { type Update, valueAt, type Values, type View } from "topspin/island";
import type { Config } from "../config.ts";
import type { Data, Page, Query } from "../data.ts";
import { sorted } from "../sort.ts";
import { listURLOf } from "./address.ts";
import type { Batch } from "./batch.ts";
import { replaceRow } from "./row.ts";
import { Service } from "./service.ts";
import type { Listing, SourceFeature } from "./source_feature.ts";

/** Where a table's rows come from, on the server and in the browser alike. */
export class Source implements Listing {
  /** What the latest `update` brought. */
  params?: Values;
  /** Whether the rows were handed over by another view. */
  isGiven = false;
  /** Whether a reply has ever arrived here. */
  hasLoaded = false;
  readonly #service: Service;
  /** The latest reply. If it has all the rows, other pages and orders take no request. */
  #kept?: { url?: string; batch: Promise<Batch>; stop?: AbortController };
  #isPaged?: boolean;
  /** The first of the kept rows, as they were last narrowed and sorted. */
  #arranged?: { of: Batch; by: string; rows: Values[]; total: number };
  /** All the rows of a service that pages. */
  #gathered?: { by: string; batch: Promise<Batch> };

  /** `fixed` gives the pairs that are part of every query. */
  constructor(
    readonly view: View,
    readonly config: Config,
    private readonly features: SourceFeature[],
    private readonly fixed: () => Values,
  ) {
    this.#service = new Service(this);
  }

  /** Throws a `Failure` if a part of the address is missing. */
  get url(): string | undefined {
    const filter = Object.assign({}, ...this.features.map(({ filters }) => filters?.(this)));
    return listURLOf(this, { fixed: this.fixed(), filter, params: this.params });
  }

  get collectionQuery(): Values {
    return Object.assign({}, ...this.features.map((feature) => feature.collectionQuery?.(this)));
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
    const rows = nested === null ? [] : Array.isArray(nested) ? nested : [data || []].flat();
    this.#keep({ rows, offset: 0 });
    this.isGiven = true;
    return rows;
  }

  /** Goes on from what the server has loaded. */
  resume(data: Data): void {
    this.params = data.params;
    this.#isPaged = data.isPaged;
    if (data.given) this.give(data.given);
    else if (data.isWhole) this.#keep(data);
  }

  /** The next page is asked of the service. */
  forget(): void {
    this.#kept?.stop?.abort();
    this.#kept = this.#gathered = undefined;
    this.isGiven = false;
  }

  /** The page asked for, or the last one if the rows end before it. */
  async page(query: Query): Promise<Page> {
    const batch = await this.#batch(query);
    const { isPaged, isLinked, isReadOnly, live } = batch;
    const { offset, limit } = query;
    const { rows, total } = isPaged ? batch : await this.#arrange(batch, query);
    if (offset && total !== undefined && offset >= total && (!isPaged || !rows.length)) {
      return this.page({ ...query, offset: Math.max(Math.ceil(total / limit) - 1, 0) * limit });
    }
    const page = { rows, offset: batch.offset, total, isPaged, isLinked, isReadOnly, live };
    if (isPaged) return page;
    const isWhole = rows === batch.rows && rows.length <= limit && batch.conditions === undefined;
    return { ...page, rows: rows.slice(offset, offset + limit), offset, isWhole };
  }

  /** The page with what the features add to it. */
  async complete(page: Page): Promise<Page> {
    const additions = this.features.map(({ complete }) => complete?.(this, page));
    return Object.assign({}, page, ...await Promise.all(additions));
  }

  /** Every matching row. Those of a service that pages are kept until a reload, or `anew`. */
  async allRows({ sort, order }: Partial<Query> = {}, anew?: boolean): Promise<Values[]> {
    const query = { sort, order, offset: 0, limit: Infinity };
    if (!this.#isPaged) return (await this.#arrange(await this.#batch(query), query)).rows;
    const request = { ...this.#request(), sort, order };
    const by = JSON.stringify(request);
    if (anew || this.#gathered?.by !== by) {
      this.#gathered = { by, batch: this.#service.list(request) };
    }
    const batch = await this.#gathered.batch.catch((error) => {
      this.#gathered = undefined;
      throw error;
    });
    return batch.isPaged ? batch.rows : (await this.#arrange(batch, query)).rows;
  }

  /** Takes note of a saved row. It keeps its place until the next sort. */
  async replace(before: Values, after: Values, query: Query): Promise<void> {
    const { config } = this;
    this.#gathered = undefined;
    const kept = await this.#kept?.batch.catch(() => undefined);
    for (const list of [kept, this.#arranged]) {
      if (list) list.rows = replaceRow(config, list.rows, before, after);
    }
    if (config.setData) await this.#handOver(kept ?? await this.#batch(query));
  }

  #keep(batch: Batch): void {
    this.forget();
    this.#kept = { url: this.url, batch: Promise.resolve({ ...batch }) };
    this.#isPaged = false;
  }

  #request(): { url: string; conditions: string; narrows: boolean } {
    const { view, config, collectionQuery } = this;
    const titles = config.needsTitles ? { _titles: 1 } : {};
    const conditions = view.dialect.encode({ ...titles, ...collectionQuery });
    return { url: this.url ?? "", conditions, narrows: Object.keys(collectionQuery).length > 0 };
  }

  async #batch(query: Query): Promise<Batch> {
    const request = this.#request();
    const { url, conditions } = request;
    const kept = this.#kept;
    if (kept && (kept.url ?? "") === url && !this.#isPaged) {
      const batch = await kept.batch;
      if (!batch.isPaged && (batch.conditions ?? conditions) === conditions) return batch;
    }
    if (!url) return { rows: [], offset: 0 };
    this.#kept?.stop?.abort();
    this.isGiven = false;
    const stop = new AbortController();
    const limit = query.limit === Infinity ? undefined : query.limit;
    const batch = this.#service.list({ ...request, ...query, limit }, stop.signal);
    this.#kept = { url, batch, stop };
    try {
      this.#isPaged = (await batch).isPaged;
      this.hasLoaded = true;
    } catch (error) {
      if (!stop.signal.aborted) this.forget();
      throw error;
    }
    if (!stop.signal.aborted) await this.#handOver(await batch);
    return batch;
  }

  /** The matching rows of a whole list, sorted at least up to the end of the page. */
  async #arrange(
    batch: Batch,
    { sort, order, offset, limit }: Query,
  ): Promise<{ rows: Values[]; total: number }> {
    const by = JSON.stringify([sort, order, this.collectionQuery]);
    const last = this.#arranged;
    const isLongEnough = last && last.rows.length >= Math.min(offset + limit, last.total);
    if (isLongEnough && last.of === batch && last.by === by) return last;
    const matching = (await this.#matcher(batch))();
    const rows = sort ? sorted(matching, sort, order === "desc", offset + limit) : matching;
    const arranged = { of: batch, by, rows, total: matching.length };
    // The conditions may have changed while their tests were loading.
    if (by === JSON.stringify([sort, order, this.collectionQuery])) this.#arranged = arranged;
    return arranged;
  }

  /** Resolves to a function, so that no save comes between reading the rows and using them. */
  async #matcher(batch: Batch): Promise<() => Values[]> {
    const isApplied = batch.conditions !== undefined || !this.#request().narrows;
    const asked = isApplied ? [] : this.features.map(({ rowTests }) => rowTests?.(this) ?? []);
    const tests = (await Promise.all(asked)).flat();
    return () =>
      tests.length ? batch.rows.filter((row) => tests.every((passes) => passes(row))) : batch.rows;
  }

  async #handOver(batch: Batch): Promise<void> {
    for (const { resId, dataDocSubPath } of this.config.setData ?? []) {
      if (!dataDocSubPath) this.view.setData(resId, [...(await this.#matcher(batch))()]);
      else if (batch.reply?.text) this.view.setData(resId, batch.reply.exactData, dataDocSubPath);
    }
  }
}

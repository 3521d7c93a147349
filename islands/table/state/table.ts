import { computed, type Signal, signal } from "@preact/signals";
import {
  type Failure,
  messageOf,
  signInURLOf,
  stringifyJson,
  type Update,
  type Values,
  type View,
} from "topspin/island";
import type { Config } from "../config.ts";
import type { Data, Notice, Page, Query } from "../data.ts";
import { queryOf } from "./query.ts";
import { findRow, replaceRow } from "./row.ts";
import type { Source } from "./source.ts";

const MANY_ROWS = 500;

/** What one table shows, and how that follows the URL, the session and other views. */
export class Table {
  readonly view: View;
  readonly config: Config;
  readonly page: Signal<Page>;
  /** False on the server and until hydration. */
  readonly isAwake: Signal<boolean> = signal(false);
  readonly isLoading: Signal<boolean>;
  readonly loadProblem: Signal<string | undefined>;
  readonly notice: Signal<Notice | undefined>;
  /** Where a scrolling table's window starts. */
  readonly scrolledTo: Signal<number | undefined> = signal();
  /** The row that its button has last deleted. */
  readonly deleted: Signal<Values | undefined> = signal();
  /** They hold text that is not saved yet, and must outlast a new sign-in. */
  openEditors = 0;
  /** Counts the loads. Only the latest is shown. */
  #turn = 0;
  /** The `filterKey` of the rows that are shown. */
  #shownFor?: string;
  #isTyping = false;
  #heldBack?: Page;

  /** `id` starts the id of each of its elements. */
  constructor(readonly source: Source, readonly data: Data, readonly id: string) {
    this.view = source.view;
    this.config = source.config;
    this.page = signal(data);
    this.isLoading = signal(Boolean(data.isPending));
    this.loadProblem = signal(data.loadProblem);
    this.notice = signal(data.notice);
  }

  get query(): Query {
    const query = queryOf(this.view, this.config);
    return { ...query, offset: this.scrolledTo.value ?? query.offset };
  }

  /** Changes whenever other rows match. It starts with their address, if they have one. */
  get filterKey(): string {
    try {
      const { url = "", collectionQuery } = this.source;
      return `${url} ${stringifyJson(collectionQuery)}`;
    } catch (error) {
      return messageOf(error);
    }
  }

  /** Starts following what decides the rows. The result stops it. */
  wake(): () => void {
    const asked = computed(() => JSON.stringify(this.query) + this.filterKey);
    let isFirst = !this.data.isPending;
    this.source.resume(this.data);
    this.#shownFor = this.filterKey;
    this.isAwake.value = true;
    return asked.subscribe(() => isFirst ? isFirst = false : this.#show(true));
  }

  /** Asks the service again. */
  reload(): Promise<void> {
    // A table with nothing to load keeps the rows that it was handed.
    if (!this.filterKey.startsWith(" ")) this.source.forget();
    return this.#show();
  }

  update(update: Update): void {
    const before = stringifyJson(this.source.params ?? {});
    this.source.take(update);
    if (stringifyJson(this.source.params ?? {}) !== before) {
      this.scrolledTo.value = undefined;
      if (this.view.state.page) this.view.go({ page: undefined }, { replace: true });
    }
    this.reload();
  }

  give(data: unknown): void {
    this.source.give(data);
    this.#show();
  }

  /** Fetches the other rows of a service that sends them all, ahead of a click that needs them. */
  prefetch(): void {
    const { isPaged, total } = this.page.value;
    if (total && !isPaged) this.source.page(this.query).catch(() => {/* The click will tell. */});
  }

  /** Runs a write that resolves to what became of `row`, and shows that. */
  async write(row: Values, send: () => Promise<Values>): Promise<Values> {
    const quietSince = this.isLoading.value ? NaN : this.#turn;
    const saved = await send();
    const withSaved = (page: Page) => ({
      ...page,
      rows: replaceRow(this.config, page.rows, row, saved),
    });
    const page = this.page.value = withSaved(this.page.value);
    this.#heldBack &&= withSaved(this.#heldBack);
    // Of a load and a write that overlap, nobody can tell which is the newer.
    if (quietSince !== this.#turn && !this.source.isGiven) this.reload();
    else {
      this.source.replace(row, saved, this.query).then(async () => {
        const completed = await this.source.complete(page);
        if (this.page.value === page) this.page.value = completed;
      }).catch((error) => this.loadProblem.value = messageOf(error));
    }
    return saved;
  }

  /** While someone types in a cell, reloads change the values but move no row. */
  typing(isTyping: boolean): void {
    this.#isTyping = isTyping;
    if (!isTyping && this.#heldBack) this.#put(this.#heldBack);
  }

  /** Does what the visitor asked for, and says why if it fails. Resolves to whether it worked. */
  async attempt(work: () => Promise<unknown>): Promise<boolean> {
    this.notice.value = undefined;
    try {
      await work();
      return true;
    } catch (error) {
      const text = messageOf(error);
      this.notice.value = { text, failed: true, signInURL: signInURLOf(error) };
      this.view.notify(text, true);
      return false;
    }
  }

  async #show(mayAskServer?: boolean): Promise<void> {
    const turn = ++this.#turn;
    const isLatest = () => turn === this.#turn;
    this.isLoading.value = true;
    // One turn's wait makes a single request of changes that come together.
    await Promise.resolve();
    const { source, filterKey } = this;
    let page: Page | undefined;
    let problem: string | undefined;
    try {
      if (isLatest() && mayAskServer) page = await this.#cutByServer();
      if (isLatest()) page ??= await source.complete(await source.page(this.query));
    } catch (error) {
      problem = messageOf(error);
      // Rows of another filter would mislead, and those that the visitor has lost must go.
      const isLost = /40[13]/.test(`${(error as Failure).status}`) && !this.openEditors;
      const { isReadOnly } = this.page.value;
      if (isLost || filterKey !== this.#shownFor) page = { rows: [], offset: 0, isReadOnly };
    }
    if (!isLatest()) return;
    if (page) this.#put(page);
    this.#shownFor = filterKey;
    this.loadProblem.value = problem;
    this.isLoading.value = false;
  }

  /** Until all of many rows have arrived, one page from the server is far less to wait for. */
  async #cutByServer(): Promise<Page | undefined> {
    const { source, config, data: { isPaged, total = 0 } } = this;
    // The server knows only what the page's URL says.
    const isByURL = config.maxRows && !config.setData && !source.params && !source.isGiven;
    if (isPaged || total < MANY_ROWS || source.hasLoaded || !isByURL) return undefined;
    const data = await this.view.loadOnServer<Data>().catch(() => undefined);
    this.prefetch();
    return data?.total === undefined ? undefined : data;
  }

  #put(page: Page): void {
    this.#heldBack = this.#isTyping ? page : undefined;
    if (this.#isTyping) {
      const { rows, ...shown } = this.page.value;
      const fresh = rows.map((row) => findRow(this.config, page.rows, row) ?? row);
      page = { ...shown, live: page.live, rows: fresh };
    }
    this.page.value = page;
  }
}

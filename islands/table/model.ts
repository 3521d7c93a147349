import { computed, type Signal, signal } from "@preact/signals";
import {
  asText,
  messageOf,
  stringifyJson,
  type Update,
  valueAt,
  type Values,
  type View,
} from "topspin/island";
import type { Config } from "../../modules/pong-table/config.ts";
import { keyOf } from "./row.ts";
import type { Data, Page, Source } from "./source.ts";
import { type Wish, wishOf } from "./wish.ts";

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
  /** Why the latest button or edit failed. */
  readonly problem: Signal<string | undefined>;
  /** Where a scrolling table's window starts. */
  readonly scrolledTo: Signal<number | undefined> = signal();
  /** The selected rows, by key. */
  readonly selected: Signal<Map<string, Values>> = signal(new Map());
  /** The open details, each as its column's and its row's key. */
  readonly opened: Signal<string[]>;
  #turn = 0;
  #isTyping = false;
  #heldBack?: Page;

  /** `id` starts the id of each of its elements. */
  constructor(readonly source: Source, readonly data: Data, readonly id: string) {
    this.view = source.view;
    this.config = source.config;
    this.page = signal(data);
    this.isLoading = signal(Boolean(data.isPending));
    this.loadProblem = signal(data.loadProblem);
    this.problem = signal(data.problem);
    this.opened = signal(data.opened ? [data.opened.name] : []);
  }

  get wish(): Wish {
    const wish = wishOf(this.view, this.config);
    return { ...wish, offset: this.scrolledTo.value ?? wish.offset };
  }

  /** Changes whenever other rows match: it is their URL, or why there is none. */
  get query(): string | undefined {
    try {
      return this.source.url;
    } catch (error) {
      return messageOf(error);
    }
  }

  /** What to call a row in the name of a control. */
  nameOf(row: Values): string {
    const { rowName, rowId } = this.config;
    const name = asText(rowName && valueAt(row, rowName)) || asText(valueAt(row, rowId[0]));
    return this.view.dialect.htmlInText ? name.replace(/<[^<>]*>/g, "") : name;
  }

  /** Starts following what decides the rows. The result stops it. */
  wake(): () => void {
    const asked = computed(() => JSON.stringify([this.wish, this.query]));
    let isFirst = !this.data.isPending;
    this.source.resume(this.data, Boolean(this.wish.sort));
    this.isAwake.value = true;
    return asked.subscribe(() => isFirst ? isFirst = false : this.#show(true));
  }

  /** Asks the service again. */
  reload(): Promise<void> {
    if (this.query) this.source.keep();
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
  warm(): void {
    const { isPaged, total } = this.page.value;
    if (total && !isPaged) this.source.page(this.wish).catch(() => {/* The click will tell. */});
  }

  /** Shows a row that was changed in place. A reply on its way may be older than the change. */
  changed(row: Values): void {
    const report = (error: unknown) => this.problem.value = messageOf(error);
    if (this.isLoading.value || this.#heldBack) this.reload();
    else this.source.changed(row, this.wish).catch(report);
    this.page.value = { ...this.page.value };
  }

  /** While someone types in a cell, reloads change the values but move no row. */
  typing(isTyping: boolean): void {
    this.#isTyping = isTyping;
    if (!isTyping && this.#heldBack) this.#put(this.#heldBack);
  }

  /** Does what the visitor asked for, and says why if it fails. */
  async attempt(work: () => Promise<unknown>): Promise<void> {
    this.problem.value = undefined;
    try {
      await work();
    } catch (error) {
      this.view.notify(this.problem.value = messageOf(error), true);
    }
  }

  async #show(mayAskServer?: boolean): Promise<void> {
    const turn = ++this.#turn;
    this.isLoading.value = true;
    // One turn's wait makes a single request of changes that come together.
    await Promise.resolve();
    let page: Page | undefined;
    let problem: string | undefined;
    try {
      if (turn === this.#turn && mayAskServer) page = await this.#cutByServer();
      if (turn === this.#turn) page ??= await this.source.page(this.wish);
    } catch (error) {
      problem = messageOf(error);
    }
    if (turn !== this.#turn) return;
    if (page) this.#put(page);
    this.loadProblem.value = problem;
    this.isLoading.value = false;
  }

  /** Until all of many rows have arrived, one page from the server is far less to wait for. */
  async #cutByServer(): Promise<Page | undefined> {
    const { source, config, data: { isPaged, total = 0 } } = this;
    // The server knows only what the page's URL says.
    const isPlain = config.maxRows && !config.setData && !source.params && !source.isGiven;
    if (isPaged || total < MANY_ROWS || source.hasLoaded || !isPlain) return undefined;
    const data = await this.view.loadOnServer<Data>().catch(() => undefined);
    this.warm();
    return data?.total === undefined ? undefined : data;
  }

  #put(page: Page): void {
    this.#heldBack = this.#isTyping ? page : undefined;
    if (this.#isTyping) {
      const fresh = new Map(page.rows.map((row) => [keyOf(this.config, row), row]));
      const shown = this.page.value;
      const rows = shown.rows.map((row) => fresh.get(keyOf(this.config, row) ?? "") ?? row);
      page = { ...shown, rows };
    }
    this.page.value = page;
  }
}

import { own, valueAt, type Values } from "../data/values.ts";
import type { Session } from "../hub/session.ts";
import type { Dialect, PageQuery } from "../wire/dialect.ts";
import { effectsOf, type Outcome, type Reactions } from "../wire/effects.ts";
import { Failure } from "../wire/failure.ts";
import { fillURL, type Lookup } from "../wire/placeholders.ts";
import type { Reply } from "../wire/reply.ts";
import type { WireRequest } from "../wire/request.ts";
import { isAbsolute, resolveURL } from "../wire/url.ts";
import { type Fragment, fragmentRequest } from "./boot.ts";
import { dialectAt, type Page } from "./page.ts";
import { pageURL, type QueryChanges, QueryKey } from "./query.ts";
import { translate } from "./text.ts";

/** `resourceParam`, or `param`, and the page's query as `get`. */
export type Params = Values & { get: PageQuery };

/** What a module's component is given. For an island, all of it must be JSON. */
export interface ViewProps<Config = Values, Data = undefined, Prepared = unknown> {
  id: string;
  /** Rooted or absolute; `""` for a view without a resource. */
  resourceURL: string;
  params: Params;
  config: Config;
  /** What the module's loader returned. */
  data: Data;
  /** What the island's `prepare` returned. It is made on each side, and need not be JSON. */
  prepared?: Prepared;
}

/** Whether the page fills this placeholder in any view: `get.…`, `session.…` or `lang`. */
export function isPagePlaceholder(name: string): boolean {
  return /^(get\.|session\.|lang$)/.test(name);
}

/** One view's handle on the page. A loader is given it; a component calls `useView()`. */
export class View {
  #dialect?: Dialect;
  #query?: { search: string; pairs: [string, string][] };

  constructor(readonly page: Page, readonly id: string, readonly resourceURL: string) {}

  get session(): Session {
    return this.page.session;
  }

  /** The wire rules of this view's resource. */
  get dialect(): Dialect {
    return this.#dialect ??= this.dialectOf(this.resourceURL);
  }

  dialectOf(url: string): Dialect {
    return dialectAt(this.page, url);
  }

  /** A text in the page's language, with each `{name}` filled from `values`. */
  t(text: string, values?: Values): string {
    return translate(this.page.info, text, values);
  }

  /** Finds a placeholder's value: in `values`, else as `get.…`, `session.…` or `lang`. */
  lookup(values?: unknown): Lookup {
    return (name) => {
      const value = valueAt(values, name);
      if (value !== undefined) return value;
      if (name.startsWith("get.")) return own(this.page.info.query, name.slice(4));
      if (name.startsWith("session.")) return this.session.get(name.slice(8));
      return name === "lang" ? this.page.info.lang : undefined;
    };
  }

  /** An author's URL with its placeholders filled, resolved against the site's base. */
  url(template: string, values?: unknown): string {
    return resolveURL(this.page.info.base, fillURL(template, this.lookup(values)));
  }

  /** Sends a request with the visitor's rights. Anything but success throws a `Failure`. */
  async fetch(target: string | WireRequest, signal?: AbortSignal): Promise<Reply> {
    const request = typeof target === "string" ? { url: target } : target;
    const url = resolveURL(this.page.info.base, request.url);
    const dialect = this.dialectOf(url);
    const headers = {
      ...!isAbsolute(url) && dialect.headers(this.page.info.token),
      ...request.headers,
    };
    const reply = await this.page.send({ ...request, url, headers }, signal);
    if (reply.status >= 300 || dialect.refuses(reply)) {
      const { readRefusal } = await import("../wire/reader/refusal.ts");
      throw readRefusal(reply, (text, values) => this.t(text, values));
    }
    if (reply.redirectedTo && request.method && request.method !== "GET") {
      const { whyNotWritten } = await import("../wire/reader/redirect.ts");
      const reason = await whyNotWritten(url, reply, (url) => this.page.send({ url }, signal));
      if (reason) throw new Failure(this.t(reason));
    }
    return reply;
  }

  /** In the browser: what the module's loader returns for the page's URL as it now stands. */
  async loadOnServer<Data>(): Promise<Data | undefined> {
    const { view } = await this.fetch(fragmentRequest(this, { dataOnly: true })).then((reply) =>
      reply.exactJson() as Fragment
    );
    return view.island?.data as Data | undefined;
  }

  /** Asks another view to load again, with `params` if given. */
  update(resId: string, params?: Values): void {
    this.page.hub.dispatch([{ kind: "update", to: resId, params, given: params && true }], this.id);
  }

  /** Hands another view `data`, or the part of it at a dotted `subPath`. */
  setData(resId: string, data: unknown, subPath?: string | null): void {
    this.page.hub.dispatch([{ kind: "setData", to: resId, data: valueAt(data, subPath) }], this.id);
  }

  /** Carries out an action's `target`, `update` and `setData`; `values` fill its placeholders. */
  react(reactions: Reactions, outcome: Outcome, values?: unknown): void {
    this.page.hub.dispatch(effectsOf(reactions, outcome, this.lookup(values)), this.id);
  }

  /** Adds a line to the page's status messages. */
  notify(text: string, failed?: boolean): void {
    this.page.hub.notify({ text, failed });
  }

  /**
   * Asks the visitor. During a post without JavaScript it is false at first: the page then asks, and
   * on a yes posts the same fields again. They stand in that page, so never use it with a password.
   */
  confirm(question: string, yes: string): Promise<boolean> {
    return this.page.confirm(question, yes);
  }

  /** This view's state in the page's URL. A component that reads it follows Back and Forward. */
  get state(): Record<string, string> {
    const prefix = `${this.id}.`;
    const search = this.page.search.value;
    // It is read many times in one rendering.
    if (this.#query?.search !== search) {
      this.#query = { search, pairs: [...new URLSearchParams(search)] };
    }
    return Object.fromEntries(
      this.#query.pairs
        .filter(([key]) => key.startsWith(prefix))
        .map(([key, value]) => [key.slice(prefix.length), value]),
    );
  }

  /** The page's URL with this view's state changed; `undefined` removes a key. */
  link(changes: QueryChanges): string {
    const prefixed = Object.entries(changes).map(([key, value]) => [`${this.id}.${key}`, value]);
    return pageURL(this.page.info.base, this.page.search.value, Object.fromEntries(prefixed));
  }

  /** In the browser: moves to `link(changes)` without a page load. */
  go(changes: QueryChanges, { replace = false } = {}): void {
    history[replace ? "replaceState" : "pushState"](null, "", this.link(changes));
    this.page.search.value = location.search;
  }

  /** The `action` of a form that reaches this view's `submit` without JavaScript. */
  get postURL(): string {
    return pageURL(this.page.info.base, this.page.search.value, { [QueryKey.view]: this.id });
  }

  /** In the browser: runs an author's script that the loader registered with `view.scripts`. */
  runScript(name: string, ...args: unknown[]): unknown {
    const scripts = Reflect.get(globalThis, Symbol.for("topspin"));
    const script = scripts?.[`${this.id} ${name}`];
    if (!script) throw new Error(`Cannot run the script "${name}": it has a syntax error`);
    return script(...args);
  }
}

import { decodeText } from "../config/decode.ts";
import { throughMount } from "../site/mounts.ts";
import type { Site } from "../site/site.ts";
import { decodeBody } from "../wire/charset.ts";
import { Failure } from "../wire/failure.ts";
import { FILE_HEADER } from "../wire/headers.ts";
import { Reply } from "../wire/reply.ts";
import type { WireRequest } from "../wire/request.ts";

/** Hands a request to the app in process. `wantsSource` asks for a site's file as it is written. */
export type CallApp = (request: Request, wantsSource: boolean) => Response | Promise<Response>;

/** A layout or definition that this visitor has just been served, or else the result of `load`. */
type RecentSource = (name: string, load: () => Promise<Reply>) => Promise<Reply>;

const VISITOR_HEADERS = ["authorization", "accept-language", "user-agent", "x-forwarded-proto"];
const MAX_REDIRECTS = 5;
/** No spelling of another origin starts like this. */
const PLAIN_PATH = /^\/\w/;

/**
 * The one way by which the server loads anything for a page. It asks the app itself, as the
 * visitor, so files, collections, a user's routes and upstreams are all alike and all guarded.
 */
export class Resources {
  /** For the page's response. */
  readonly setCookies: string[] = [];
  readonly #site: Site;
  readonly #callApp: CallApp;
  readonly #origin: string;
  readonly #headers: Record<string, string> = {};
  readonly #stop = new AbortController();
  readonly #recent?: RecentSource;
  /** The reads under way. A record's heading and its fields, say, ask for the same. */
  readonly #reading = new Map<string, Promise<Reply>>();
  #pending = 0;
  #cookies: string[];

  constructor(site: Site, request: Request, callApp: CallApp, recent?: RecentSource) {
    this.#recent = recent;
    this.#site = site;
    this.#callApp = callApp;
    this.#origin = new URL(request.url).origin;
    this.#cookies = request.headers.get("cookie")?.split(/; */) ?? [];
    for (const name of VISITOR_HEADERS) {
      const value = request.headers.get(name);
      if (value) this.#headers[name] = value;
    }
  }

  /** The visitor's cookies, with those that were set since the request came in. */
  get cookie(): string {
    return this.#cookies.join("; ");
  }

  setCookie(header: string): void {
    const [pair] = header.split(";");
    const name = pair.slice(0, pair.indexOf("=") + 1);
    this.#cookies = [...this.#cookies.filter((cookie) => !cookie.startsWith(name)), pair];
    this.setCookies.push(header);
  }

  /** Whether the server may load this URL. Any other is left to the visitor's browser. */
  reaches(url: string): boolean {
    return PLAIN_PATH.test(url) || this.#local(url) !== undefined;
  }

  fetch(request: WireRequest, wantsSource = false): Promise<Reply> {
    const load = () => this.#follow(request, wantsSource);
    if ((request.method ?? "GET") !== "GET") {
      // A read that began before a write ended must not answer for one that is asked after it.
      return load().finally(() => this.#reading.clear());
    }
    const [path] = request.url.split("?");
    // A menu asks for the layouts that it links to.
    if (!wantsSource && !path.endsWith("/structure")) return this.#read(request);
    return this.#recent ? this.#recent(`${wantsSource} ${path}`, load) : load();
  }

  async #read(request: WireRequest): Promise<Reply> {
    const key = JSON.stringify([request.url, request.headers, this.#cookies]);
    const shared = this.#reading.get(key);
    if (shared) {
      // A reply keeps its parsed JSON, which a view is free to change.
      const { status, headers, text, redirectedTo } = await shared;
      return new Reply(status, headers, text, redirectedTo);
    }
    const reading = this.#follow(request, false);
    this.#reading.set(key, reading);
    try {
      return await reading;
    } finally {
      this.#reading.delete(key);
    }
  }

  async #follow(request: WireRequest, wantsSource: boolean): Promise<Reply> {
    let { url, method = "GET", body } = request;
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const target = this.#local(url);
      if (!target) throw new Failure(`Cannot reach ${URL.parse(url)?.host ?? url} from the server`);
      const reply = await this.#call(target, { ...request, method, body }, wantsSource);
      const location = reply.status >= 300 && reply.status < 400 && reply.headers.get("location");
      if (!location) return Object.assign(reply, redirects > 0 && { redirectedTo: url });
      url = new URL(location, target).href;
      // As a browser does, except that a POST follows a permanent move.
      const pointsToResult = reply.status === 303 || (reply.status === 302 && method === "POST");
      if (pointsToResult) [method, body] = ["GET", undefined];
    }
    throw new Failure("The service redirects too often");
  }

  /** Gives up on whatever is still under way. */
  stop(): void {
    if (this.#pending) this.#stop.abort();
  }

  async #call(
    url: URL,
    { method, body, ...request }: WireRequest,
    wantsSource: boolean,
  ): Promise<Reply> {
    // Not `Headers`, which a request takes several times as long to copy.
    const headers = { ...this.#headers };
    for (const [name, value] of Object.entries(request.headers ?? {})) {
      headers[name.toLowerCase()] = value;
    }
    if (this.#cookies.length) headers.cookie = this.cookie;
    // A write is never broken off: the visitor could not know what became of it.
    const signal = method === "GET" ? this.#stop.signal : undefined;
    this.#pending++;
    try {
      const response = await this.#callApp(
        new Request(url, { method, headers, body, signal }),
        wantsSource,
      );
      for (const cookie of response.headers.getSetCookie()) this.setCookie(cookie);
      const bytes = await response.bytes().catch((cause) => {
        this.#site.log({ level: "warning", message: String(cause), path: url.pathname });
        throw new Failure("The service's reply broke off");
      });
      const { status, headers: replied } = response;
      // A site's own file is read as editors save it, whatever its content type claims.
      const text = replied.has(FILE_HEADER) ? decodeText(bytes) : decodeBody(bytes, replied);
      return new Reply(status, replied, text);
    } finally {
      this.#pending--;
    }
  }

  #local(url: string): URL | undefined {
    const target = URL.parse(throughMount(this.#site, url), this.#origin);
    return target?.origin === this.#origin ? target : undefined;
  }
}

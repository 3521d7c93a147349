import type * as z from "zod";
import { isValues } from "../data/values.ts";
import type { Site } from "../site/site.ts";
import { throughMount } from "../site/mounts.ts";
import { check, type Checked } from "./check.ts";
import type { JsonPath } from "./problem.ts";
import { JsonSource } from "./source.ts";

const MAX_CACHED_CHARACTERS = 4_000_000;
/** Keys whose URL is requested, as opposed to linked to. */
const REQUESTED_URL = /^(?!link|page|logo)\w*URL$/;

/** A layout or a definition. Whatever is worked out from it is worked out once. */
export class ConfigDocument {
  readonly #site: Site;
  readonly #results = new Map<unknown, Map<string, unknown>>();

  constructor(site: Site, readonly source: JsonSource) {
    this.#site = site;
  }

  /** The checked part at `at`, with its requests to upstreams sent through their mounts. */
  checked<T>(schema: z.ZodType<T>, at: JsonPath = []): Checked<T> {
    return this.once(schema, at.join(), () => {
      const { value, problems } = check(this.source, schema, at);
      return { value: this.#mounted(value) as T, problems };
    });
  }

  /** The value as it is written, with its requests to upstreams sent through their mounts. */
  get mounted(): unknown {
    return this.#mounted(this.source.value);
  }

  once<T>(kind: unknown, key: string, compute: () => T): T {
    const results = this.#results.get(kind) ?? new Map<string, unknown>();
    this.#results.set(kind, results);
    if (!results.has(key)) results.set(key, compute());
    return results.get(key) as T;
  }

  #mounted(value: unknown, key = ""): unknown {
    if (typeof value === "string") {
      return REQUESTED_URL.test(key.replace(/Url$/, "URL"))
        ? throughMount(this.#site, value)
        : value;
    }
    if (Array.isArray(value)) return value.map((item) => this.#mounted(item));
    if (!isValues(value) || Object.getPrototypeOf(value) !== Object.prototype) return value;
    return Object.fromEntries(
      Object.entries(value).map(([k, item]) => [k, this.#mounted(item, k)]),
    );
  }
}

/** Parses each text once. It is fetched for every page, so a change or a visitor's own shows at once. */
export class DocumentCache {
  readonly #site: Site;
  readonly #byFile = new Map<string, ConfigDocument>();
  #characters = 0;

  constructor(site: Site) {
    this.#site = site;
  }

  get(file: string, text: string): ConfigDocument {
    const cached = this.#byFile.get(file);
    if (cached?.source.text === text) return cached;
    this.#forget(file);
    const source = new JsonSource(file, text, this.#site.settings.limits);
    const document = new ConfigDocument(this.#site, source);
    // It would push out all the others, and then itself.
    if (weightOf(document) > MAX_CACHED_CHARACTERS) return document;
    this.#byFile.set(file, document);
    this.#characters += weightOf(document);
    for (const oldest of this.#byFile.keys()) {
      if (this.#characters <= MAX_CACHED_CHARACTERS) break;
      this.#forget(oldest);
    }
    return document;
  }

  #forget(file: string): void {
    const document = this.#byFile.get(file);
    if (document) this.#characters -= weightOf(document);
    this.#byFile.delete(file);
  }
}

function weightOf({ source }: ConfigDocument): number {
  return 1000 + source.file.length + source.text.length;
}

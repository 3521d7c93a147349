import { type Signal, signal } from "@preact/signals";
import { parseJson, stringifyJson } from "../data/json.ts";
import { isValues, valueAt, type Values } from "../data/values.ts";
import { Failure } from "../wire/failure.ts";

const COOKIE = "topspin-session";
/** Browsers drop a cookie past 4096 bytes without a word. */
const MAX_BYTES = 4000;

/** Where the session map lives: `document.cookie`, or a request and its response. */
export interface CookieJar {
  read(): string;
  write(setCookie: string): void;
}

/** Values that follow the visitor from page to page. They are the visitor's own: never trust them. */
export class Session {
  readonly #values: Signal<Values> = signal({});
  readonly #jar: CookieJar;
  readonly #path: string;

  constructor(jar: CookieJar, base: string) {
    this.#jar = jar;
    this.#path = `${base}/`;
    this.#values.value = this.#stored();
  }

  /** The value at a dotted path, or the whole map. A component that reads it follows its changes. */
  get(name?: string): unknown {
    return valueAt(this.#values.value, name);
  }

  /** Stores a JSON value; `undefined` removes it. Throws, changing nothing, if it does not fit. */
  set(name: string, value: unknown): void {
    // Another tab may have written since this page was loaded.
    const values = { ...this.#stored(), [name]: value };
    const encoded = encodeURIComponent(stringifyJson(values));
    if (encoded.length > MAX_BYTES) {
      throw new Failure(
        `Cannot keep "${name}" in the session: it would take ${encoded.length} bytes, ` +
          `and the cookie holds ${MAX_BYTES}`,
      );
    }
    this.#jar.write(`${COOKIE}=${encoded}; Path=${this.#path}; SameSite=Lax`);
    this.#values.value = values;
  }

  #stored(): Values {
    const encoded = this.#jar.read().match(`(?:^|; *)${COOKIE}=([^;]*)`)?.[1];
    try {
      const values = encoded && parseJson(decodeURIComponent(encoded));
      return isValues(values) ? values : {};
    } catch {
      return {};
    }
  }
}

import { parseExactJson } from "../data/json.ts";
import { withPlainNumbers } from "../data/values.ts";
import { Failure } from "./failure.ts";

/** A reply that has been read to its end. */
export class Reply {
  #exact?: { json: unknown };
  #plain?: { json: unknown };

  /** `redirectedTo` is the address that answered, if that is not the one that was asked. */
  constructor(
    readonly status: number,
    readonly headers: Headers,
    readonly text: string,
    readonly redirectedTo?: string,
  ) {}

  /** The body as JSON whatever its content type, which many services get wrong. */
  json(): unknown {
    return (this.#plain ??= { json: withPlainNumbers(this.exactJson()) }).json;
  }

  /** Like `json`, for values that may be written back: no decimal is rounded. */
  exactJson(): unknown {
    try {
      return (this.#exact ??= { json: parseExactJson(this.text) }).json;
    } catch {
      throw new Failure("The service did not answer with JSON", { status: this.status });
    }
  }

  /** The JSON if the body is an object or list or says that it is JSON, else the text. */
  get data(): unknown {
    return this.#jsonOrText(() => this.json());
  }

  /** Like `data`, with no decimal rounded. */
  get exactData(): unknown {
    return this.#jsonOrText(() => this.exactJson());
  }

  /** Whether the content type mentions `kind`, such as "json" or "html". */
  is(kind: string): boolean {
    return this.headers.get("content-type")?.includes(kind) ?? false;
  }

  #jsonOrText(parse: () => unknown): unknown {
    if (!this.is("json") && !/^\s*[[{]/.test(this.text)) return this.text;
    try {
      return parse();
    } catch {
      return this.text;
    }
  }
}

import { asText, parseJson } from "../data/json.ts";
import { isValues } from "../data/values.ts";
import { Failure } from "./failure.ts";

const LONGEST_MESSAGE = 300;

/** A reply that has been read to its end. */
export class Reply {
  #parsed?: { json: unknown };

  constructor(readonly status: number, readonly headers: Headers, readonly text: string) {}

  /** The body as JSON whatever its content type, which many services get wrong. */
  json(): unknown {
    try {
      return (this.#parsed ??= { json: parseJson(this.text) }).json;
    } catch {
      throw new Failure("The service did not answer with JSON", { status: this.status });
    }
  }

  /** The JSON if the body is an object or list or says that it is JSON, else the text. */
  get data(): unknown {
    if (!this.is("json") && !/^\s*[[{]/.test(this.text)) return this.text;
    try {
      return this.json();
    } catch {
      return this.text;
    }
  }

  /** Whether the content type mentions `kind`, such as "json" or "html". */
  is(kind: string): boolean {
    return this.headers.get("content-type")?.includes(kind) ?? false;
  }
}

/** What a refusal says, in the service's own words where it has any. */
export function failureOf({ status, data }: Reply, fallback: string): Failure {
  const body = isValues(data) ? data : { error: data };
  const fields = Object.entries(isValues(body.errors) ? body.errors : {})
    .map(([field, messages]) => [field, [messages].flat().map(asText).join(" ")]);
  const words = [body.error, body.error_message, body.message, body.detail]
    .concat(Array.isArray(body.errors) ? body.errors : [])
    .map((part) => isValues(part) ? part.message : part)
    // An error page's markup says nothing to a visitor.
    .filter((part) => typeof part === "string" && !/^\s*(<|$)/.test(part));
  const message = [...new Set(words)].join(": ").trim().slice(0, LONGEST_MESSAGE) || fallback;
  return new Failure(message, { status, data, fields: Object.fromEntries(fields) });
}

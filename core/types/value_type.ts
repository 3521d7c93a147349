import { asText } from "../data/json.ts";
import type { Values } from "../data/values.ts";
import { Failure } from "../wire/failure.ts";
import type { SortKey } from "./order.ts";

/** What a field, a column or a file says about its values. Each type takes what concerns it. */
export interface Format {
  /** The page's language. Default: English. */
  lang?: string;
  /** The decimals to show; for a decimal, also the most that it may have. */
  digits?: number;
  currency?: string;
  /** The decimal mark, where it is known. */
  decimal?: "." | ",";
  /** The order of day and month, where it is known. */
  dates?: "dmy" | "mdy";
  /** Moment's tokens, such as `DD.MM.YYYY`. */
  format?: string;
  /** What a number counts when it stands for a time. Default: milliseconds. */
  epoch?: "seconds" | "milliseconds";
  /** Whether instants are in this machine's time zone, as in a browser. Otherwise they are in UTC. */
  isLocal?: boolean;
}

/** `value` is whatever a service has sent. One that is not of the type is shown as it is. */
export interface ValueType<Value = unknown> {
  /** The value that a typed text stands for. Throws `Unreadable`, and never guesses. */
  read(text: string, format?: Format): Value;
  /** Like `read`, in the form that `original` came in. */
  writeBack(text: string, original: unknown, format?: Format): unknown;
  /** The text that an input starts with. */
  edit(value: unknown, format?: Format): string;
  /** The text for a reader. */
  show(value: unknown, format?: Format): string;
  sortKey(value: unknown, format?: Format): SortKey;
}

/** A typed text that is not of its type. `view.t(error.text, error.values)` translates it. */
export class Unreadable extends Failure {
  constructor(readonly text: string, readonly values: Values = {}) {
    super(text.replace(/\{(\w+)\}/g, (_, name) => asText(values[name])));
  }
}

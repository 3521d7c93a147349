// Keeping the loaded record in step with the stored one, so that two editors learn of each other.

import {
  asText,
  type Failure,
  isValues,
  own,
  SEEN_HEADER,
  stringifyJson,
  valueAt,
  type Values,
} from "topspin/island";
import type { Form } from "../form.ts";
import type { Typed } from "../types.ts";
import { fill } from "./fill.ts";

/** Proxies refuse headers beyond 8 kB. */
const MAX_SEEN_LENGTH = 6000;

/** What the visitor saw of the record. The longest values go unwatched if they do not fit. */
export function seenHeader(form: Form, values: Values): Record<string, string> | undefined {
  if (!isLoadedRecord(form, values)) return;
  const seen = Object.entries(form.state.record!).filter(([name]) => Object.hasOwn(values, name))
    .sort(([, one], [, other]) => asText(one).length - asText(other).length);
  for (; seen.length; seen.pop()) {
    const header = encodeURIComponent(stringifyJson(Object.fromEntries(seen)));
    if (header.length <= MAX_SEEN_LENGTH) return { [SEEN_HEADER]: header };
  }
}

/** After a write the form holds what is stored, or the next save would clash with this one. */
export function takeSaved(form: Form, sent: Values, reply: unknown, since: Typed): void {
  if (!isLoadedRecord(form, sent)) return;
  const { key } = form.config;
  const isRecord = key && isValues(reply) && asText(valueAt(reply, key)) === asText(own(sent, key));
  fill(form, sent, since, { merge: true });
  if (isRecord) fill(form, reply, since, { merge: true });
}

/** Takes over what someone else has saved, so that a second try overwrites only what was typed. */
export function takeConflict(form: Form, { status, data }: Failure): void {
  const current = status === 409 && valueAt(data, "current");
  if (isValues(current)) fill(form, current, {}, { merge: true });
}

function isLoadedRecord({ state: { record }, config: { key } }: Form, values: Values): boolean {
  return Boolean(record && (!key || asText(own(record, key)) === asText(own(values, key))));
}

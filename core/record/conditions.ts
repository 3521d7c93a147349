// A write says what the visitor saw, so that the service can refuse to undo someone else's change.

import { asText, stringifyJson } from "../data/json.ts";
import { valueAt } from "../data/values.ts";
import type { Failure } from "../wire/failure.ts";
import { SEEN_HEADER } from "../wire/headers.ts";
import type { Loaded } from "../wire/reader/record.ts";
import { isAbsolute } from "../wire/url.ts";

/** Proxies refuse headers beyond 8 kB. */
const MAX_SEEN_LENGTH = 6000;

/** For a write of `paths` to `url`. The longest values go unwatched if they do not fit. */
export function conditionHeaders(
  { record, version }: Loaded,
  paths: readonly string[],
  url: string,
): Record<string, string> {
  const headers: Record<string, string> = version ? { "if-match": version } : {};
  // Another origin would have to allow the header first.
  if (!record || isAbsolute(url)) return headers;
  const seen = paths.map((path) => [path, valueAt(record, path) ?? null])
    .sort(([, one], [, other]) => asText(one).length - asText(other).length);
  for (; seen.length; seen.pop()) {
    const header = encodeURIComponent(stringifyJson(Object.fromEntries(seen)));
    if (header.length <= MAX_SEEN_LENGTH) return { ...headers, [SEEN_HEADER]: header };
  }
  return headers;
}

/** Whether a write was refused because the record is no longer as it was loaded. */
export function isConflict(error: unknown): boolean {
  const { status, data } = error as Failure;
  return status === 412 || (status === 409 && valueAt(data, "current") !== undefined);
}

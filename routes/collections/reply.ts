import type { ContentfulStatusCode } from "hono/utils/http-status";
import { stringifyJson } from "../../core/data/json.ts";
import type { Catalog } from "../../core/i18n/catalog.ts";
import { translateFilled } from "../../core/i18n/filled.ts";
import { pathOf } from "../../core/store/read/records.ts";
import type { Refusal } from "../../core/store/refusal.ts";
import { LIVE_HEADER } from "../../core/wire/headers.ts";
import type { PortalContext } from "../context.ts";
import type { Call } from "./call.ts";
import { LIVE_PATH } from "./live.ts";

export const JSON_HEADERS = { "content-type": "application/json", "cache-control": "no-store" };

/** Like `c.json`, and exact to the last digit. */
export function json(
  c: PortalContext,
  value: unknown,
  status: ContentfulStatusCode = 200,
): Response {
  return c.body(stringifyJson(value), status, JSON_HEADERS);
}

/** A refusal in the visitor's language. */
export function refusalIn(
  texts: Catalog | undefined,
  c: PortalContext,
  { status, message, details: { errors, ...more } }: Refusal,
): Response {
  const say = (text: string) => texts ? translateFilled(texts, text) : text;
  const byField = errors && Object.entries(errors).map(([field, text]) => [field, say(text)]);
  return json(
    c,
    { error: say(message), errors: byField && Object.fromEntries(byField), ...more },
    status,
  );
}

/** The collection's rooted URL. */
export function urlOf({ site, collection }: Call): string {
  return site.settings.basePath + pathOf(collection);
}

/** Names the stream that tells when this reply is out of date. */
export function offerLive(call: Call, revision: number): void {
  call.c.header(LIVE_HEADER, `${urlOf(call)}/${LIVE_PATH}?revision=${revision}`);
}

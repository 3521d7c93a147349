import type { ContentfulStatusCode } from "hono/utils/http-status";
import { stringifyJson } from "../../core/data/json.ts";
import type { Collection } from "../../core/store/collection.ts";
import type { PortalContext } from "../context.ts";

export const JSON_HEADERS = { "content-type": "application/json", "cache-control": "no-store" };

/** Like `c.json`, and exact for integers beyond 2^53. */
export function json(
  c: PortalContext,
  value: unknown,
  status: ContentfulStatusCode = 200,
): Response {
  return c.body(stringifyJson(value), status, JSON_HEADERS);
}

/** The collection's URL below the site's base. */
export function pathOf({ name }: Collection): string {
  return `/svc/${name.split("/").map(encodeURIComponent).join("/")}`;
}

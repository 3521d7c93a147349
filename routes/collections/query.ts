// What a URL's query asks of a list.

import type { Narrowing } from "../../core/store/read/filter.ts";
import type { Page } from "../../core/store/read/list.ts";
import { Refusal } from "../../core/store/refusal.ts";
import { PAGE_HEADER } from "../../core/wire/headers.ts";
import type { PortalContext } from "../context.ts";

/** json-server's page size for `_page` without `_limit`. */
const DEFAULT_LIMIT = 10;
const MATCHES = { is: "equals", min: "min", max: "max" } as const;
const MAX_COMPARISONS = 50;

export interface Arrangement {
  sort?: string;
  descending?: boolean;
  page?: Page;
}

/** A table cannot know that it talks to a collection, so it says in a header what only one would understand. */
export function queryOf(c: PortalContext): URLSearchParams {
  const query = new URL(c.req.url).searchParams;
  for (const [name, value] of new URLSearchParams(c.req.header(PAGE_HEADER))) {
    if (name.startsWith("_")) query.append(name, value);
  }
  return query;
}

export function isOn(query: URLSearchParams, name: string): boolean | undefined {
  return query.has(name) ? !["0", "false"].includes(query.get(name)!) : undefined;
}

export function narrowingOf(query: URLSearchParams): Narrowing {
  const comparisons = [...new Set(query.keys())].flatMap((name) => {
    const [, match, field] = /^_(is|min|max)\.(.+)$/s.exec(name) ?? [];
    return match
      ? { field, match: MATCHES[match as keyof typeof MATCHES], values: query.getAll(name) }
      : [];
  });
  if (comparisons.length > MAX_COMPARISONS) {
    throw new Refusal(400, `Cannot use more than ${MAX_COMPARISONS} filters`);
  }
  return {
    // The second spelling is that of the pong-2 dialect.
    valuesOf: (id) => [...query.getAll(id), ...query.getAll(`dataFilter[${id}]`)],
    comparisons,
    search: query.getAll("_q").join(" "),
  };
}

export function arrangementOf(query: URLSearchParams): Arrangement {
  const page = count(query, "_page", 1);
  const limit = count(query, "_limit", 0) ?? (page && DEFAULT_LIMIT);
  return {
    sort: query.get("_sort") ?? undefined,
    descending: query.get("_order")?.toLowerCase() === "desc",
    page: limit === undefined
      ? undefined
      : { offset: Math.min(((page ?? 1) - 1) * limit, Number.MAX_SAFE_INTEGER), limit },
  };
}

/** The page that a table wishes for in its header. */
export function arrangementInHeader(header: string, asked: Arrangement): Arrangement {
  const wanted = new URLSearchParams(header);
  const sort = wanted.get("sort");
  const limit = count(wanted, "limit", 0);
  return {
    ...(sort ? { sort, descending: wanted.get("order") === "desc" } : asked),
    page: limit === undefined ? undefined : { offset: count(wanted, "offset", 0) ?? 0, limit },
  };
}

export function refuseLargePage(page: Page | undefined, pageSize: number): void {
  if (!page || page.limit <= pageSize) return;
  throw new Refusal(400, `Cannot list ${page.limit} rows a page: the limit is ${pageSize}`);
}

function count(query: URLSearchParams, name: string, least: number): number | undefined {
  const text = query.get(name);
  if (!text) return undefined;
  if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
  throw new Refusal(400, `Cannot use "${name}": wanted a whole number from ${least}`);
}

import { setImmediate } from "node:timers/promises";
import { stringifyJson } from "../../core/data/json.ts";
import type { Site } from "../../core/site/site.ts";
import type { Collection } from "../../core/store/collection.ts";
import type { List, ListRequest } from "../../core/store/reader.ts";
import { Refusal } from "../../core/store/refusal.ts";
import { LIVE_HEADER, PAGE_HEADER, PAGED_HEADER } from "../../core/wire/headers.ts";
import type { PortalContext } from "../context.ts";
import { LIVE_PATH } from "./live.ts";
import { json, JSON_HEADERS, pathOf } from "./reply.ts";

/** json-server's page size for `_page` without `_limit`. */
const DEFAULT_LIMIT = 10;

type Arrangement = Omit<ListRequest, "valuesOf">;

export async function answerList(
  c: PortalContext,
  { settings: { basePath, limits } }: Site,
  collection: Collection,
): Promise<Response> {
  const query = new URL(c.req.url).searchParams;
  const wish = c.req.header(PAGE_HEADER);
  const asked = fromQuery(query);
  // A table that pages by the query itself does not expect its wish to be granted as well.
  const isGranted = wish !== undefined && !asked.page;
  const arrangement = isGranted ? fromHeader(new URLSearchParams(wish), asked) : asked;
  const { page } = arrangement;
  if (page && page.limit > limits.pageSize) {
    throw new Refusal(
      400,
      `Cannot list ${page.limit} rows a page: the limit is ${limits.pageSize}`,
    );
  }
  // The second spelling is that of the pong-2 dialect.
  const valuesOf = (id: string) => [...query.getAll(id), ...query.getAll(`dataFilter[${id}]`)];
  const { revision, total, batches } = await collection.list({ ...arrangement, valuesOf });

  c.header("x-total-count", String(total));
  c.header(LIVE_HEADER, `${basePath}${pathOf(collection)}/${LIVE_PATH}?revision=${revision}`);
  if (isGranted) c.header(PAGED_HEADER, String(total));
  if (Array.isArray(batches)) return json(c, batches.flat());
  return c.body(ReadableStream.from(jsonArray(batches)), 200, JSON_HEADERS);
}

function fromHeader(wish: URLSearchParams, asked: Arrangement): Arrangement {
  const sort = wish.get("sort");
  const limit = count(wish, "limit", 0);
  return {
    ...(sort ? { sort, descending: wish.get("order") === "desc" } : asked),
    page: limit === undefined ? undefined : { offset: count(wish, "offset", 0) ?? 0, limit },
  };
}

function fromQuery(query: URLSearchParams): Arrangement {
  const page = count(query, "_page", 1);
  const limit = count(query, "_limit", 0) ?? (page && DEFAULT_LIMIT);
  return {
    sort: query.get("_sort") ?? undefined,
    descending: query.get("_order")?.toLowerCase() === "desc",
    page: limit === undefined ? undefined : { offset: ((page ?? 1) - 1) * limit, limit },
  };
}

function count(query: URLSearchParams, name: string, least: number): number | undefined {
  const text = query.get(name);
  if (!text) return undefined;
  if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
  throw new Refusal(400, `Cannot use "${name}": wanted a whole number from ${least}`);
}

async function* jsonArray(batches: List["batches"]): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  const encoder = new TextEncoder();
  let lead = "[";
  for await (const batch of batches) {
    yield encoder.encode(lead + stringifyJson(batch).slice(1, -1));
    lead = ",";
    // SQLite answers without waiting, so other requests get no turn unless they are given one.
    await setImmediate();
  }
  yield encoder.encode(lead === "[" ? "[]" : "]");
}

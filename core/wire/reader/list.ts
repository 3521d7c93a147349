// A reply as rows, their total and the way to the next page.

import { asText } from "../../data/json.ts";
import { isValues, valueAt, type Values } from "../../data/values.ts";
import { Failure } from "../failure.ts";
import { PAGED_HEADER } from "../headers.ts";
import type { Paging } from "../paging.ts";
import type { Reply } from "../reply.ts";

const ROWS = "results items data content value rows records hydra:member member".split(" ");
const TOTALS =
  "total totalElements totalCount total_count totalItems hydra:totalItems @odata.count meta.total page.totalElements meta.page.total meta.pagination.total"
    .split(" ");
const LINKS =
  "next @odata.nextLink next_page_url links.next links.next.href _links.next.href paging.next hydra:view.hydra:next"
    .split(" ");

export interface List {
  rows: Values[];
  /** The number of all matching rows, if the service tells it. */
  total?: number;
  /** The next page's address as the service wrote it, or with `paging.cursor` its cursor. */
  next?: string;
  body: unknown;
}

/** `path` leads to the rows. Without it they are looked for where the common frameworks put them. */
export function readList(reply: Reply, path?: string, paging: Partial<Paging> = {}): List {
  const body = reply.text.trim() ? reply.exactJson() : null;
  const rows = rowsIn(body, path);
  if (!rows) throw new Failure('Cannot find a list of rows in the reply. Check "dataDocSubPath"');
  const next = paging.nextPath
    ? asText(valueAt(body, paging.nextPath))
    : LINKS.map((path) => valueAt(body, path)).find(isAddress) ?? linkHeader(reply);
  const total = totalOf(reply, body, rows, paging);
  // A total that is no more than this page, though another follows, counts something else.
  const isBelievable = !next || (total ?? 0) > rows.length;
  return { rows, total: isBelievable ? total : undefined, next: next || undefined, body };
}

export function rowsIn(body: unknown, path?: string): Values[] | undefined {
  const place = valueAt(body, path);
  if (Array.isArray(place)) return place;
  // Go writes an empty list as null, and Spring leaves out `_embedded`.
  const isBareHal = isValues(body) && "page" in body && "_links" in body && !body._embedded;
  if (place === null || body === null || isBareHal) return [];
  if (path || !isValues(body)) return undefined;
  const inner = [body._embedded, body.data].find(isValues);
  const named = ROWS.map((key) => body[key]).find((value) =>
    Array.isArray(value) || value === null
  );
  if (named !== undefined) return named ?? [];
  if (inner) return rowsIn(inner);
  const lists = Object.values(body).filter(Array.isArray);
  return lists.length === 1 && !("id" in body) ? lists[0] : undefined;
}

function totalOf({ headers }: Reply, body: unknown, rows: Values[], paging: Partial<Paging>) {
  // `count` is the total in some services, and the length of the page in others.
  const count = valueAt(body, "count") ?? valueAt(body, "meta.count");
  const told = paging.totalPath ? [valueAt(body, paging.totalPath)] : [
    headers.get(PAGED_HEADER),
    headers.get(paging.totalHeader ?? "x-total-count"),
    headers.get("content-range")?.split("/")[1],
    ...TOTALS.map((path) => valueAt(body, path)),
    (count !== rows.length || valueAt(body, "next") === null) && count,
  ];
  const digits = told.map(asText).find((text) => /^\d+$/.test(text));
  return digits === undefined ? undefined : Number(digits);
}

function isAddress(value: unknown): value is string {
  return typeof value === "string" && /^(https?:)?\/|\?.*=/.test(value);
}

function linkHeader({ headers }: Reply): string | undefined {
  return headers.get("link")?.match(/<([^<>]*)>[^<]*?\brel="?(?:[\w-]+ )*next\b/i)?.[1];
}

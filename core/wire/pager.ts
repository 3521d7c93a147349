import type { Values } from "../data/values.ts";
import { Failure } from "./failure.ts";
import { nextURL, type Order, type Paging, pagingQuery } from "./paging.ts";
import { type List, readList } from "./reader/list.ts";
import type { Reply } from "./reply.ts";
import type { WireRequest } from "./request.ts";
import { withQuery } from "./url.ts";

export interface PageRequest extends Order {
  offset: number;
  limit: number;
}

export interface ListPage {
  rows: Values[];
  /** How many rows come before these. Past the end, the last page comes in place of the one asked for. */
  offset: number;
  total?: number;
  /** The service pages nothing: `rows` are all that it has, in its own order. */
  isAll?: boolean;
  /** The latest reply, for its headers and the rest of its body. */
  reply: Reply;
}

interface ListSource {
  /** Throws a `Failure` for anything but success, as `view.fetch` does. */
  fetch(request: WireRequest, signal?: AbortSignal): Promise<Reply>;
  /** Values as a query. */
  encode(values: Values): string;
  /** The dotted path of the rows in a reply. */
  path?: string;
  paging?: Paging;
}

type Part = List & { reply: Reply; url: string };

/** Bounds the work of one call, whatever a service's links say. */
const MAX_REQUESTS = 200;
const LARGE_PAGE = 1000;
const MODEST_PAGE = 50;

/**
 * Pages of one list in any size, whichever size and style the service has. It never takes a short
 * page for the last one on trust, so no row is skipped.
 */
export class Pager {
  /** The rows in one of the service's pages, where that is not what it was asked for. */
  #size?: number;
  #firstPage?: Part;
  /** Where the service's pages start, for a list that can only be followed link by link. */
  #trail = { of: "", links: new Map<number, string>() };

  constructor(private readonly source: ListSource) {}

  async page(url: string, asked: PageRequest, signal?: AbortSignal): Promise<ListPage> {
    const { offset, limit } = asked;
    const from = (offset: number) => this.#window(url, { ...asked, offset }, signal);
    if (!offset) return from(0);
    const found = await from(offset).catch(ifPastTheEnd);
    if (found?.rows.length) return found;
    const first = await from(0);
    // With no total to go by, one step back is tried.
    const last = Math.min(Math.ceil((first.total ?? offset) / limit - 1) * limit, offset);
    const back = last > 0 && await from(last).catch(ifPastTheEnd);
    return back && back.rows.length ? back : first;
  }

  /** The rows of every page, up to `most`. There are more if `total` is not their number. */
  all(url: string, most: number, by: Order = {}, signal?: AbortSignal): Promise<ListPage> {
    const inPagesOf = (size: number) =>
      this.#window(url, { ...by, offset: 0, limit: most }, signal, Math.min(most, size));
    return inPagesOf(LARGE_PAGE).catch((error: Failure) => {
      // Some services refuse a size beyond their own, in place of sending less.
      if (error.status !== 400 && error.status !== 422) throw error;
      return inPagesOf(MODEST_PAGE);
    });
  }

  async #window(
    url: string,
    asked: PageRequest,
    signal?: AbortSignal,
    size = this.#size ?? asked.limit,
  ): Promise<ListPage> {
    const { paging, encode } = this.source;
    const at = (offset: number, size: number) =>
      paging ? withQuery(url, encode(pagingQuery(paging, offset, size, asked))) : url;
    const isCounted = Boolean(paging?.page || paging?.offset);
    const first = at(0, size);
    if (!isCounted || this.#trail.of === first) return this.#follow(first, asked, signal);

    const start = paging!.page ? asked.offset - asked.offset % size : asked.offset;
    const part = await this.#get(at(start, size), signal);
    const after = (offset: number) => this.#get(at(offset, size), signal).catch(ifPastTheEnd);
    const count = part.rows.length;
    if (count > size && !part.next) {
      const isAll = part.total === undefined
        ? isRepeat(part, await after(start + size))
        : count >= part.total;
      if (isAll) return everything(part);
    }
    // Only the first page tells a last page from a service with a size, or a way, of its own.
    const isOddSize = paging!.page && count !== size;
    const mayBeAnyPage = paging!.page ? !part.next : part.total === undefined;
    const isUnproven = mayBeAnyPage && start + count !== part.total && !this.#firstPage;
    const top = !start
      ? part
      : isOddSize || isUnproven
      ? await this.#get(first, signal)
      : undefined;
    this.#firstPage = top ?? this.#firstPage;
    if (this.#goesByCursor(top ?? part)) return this.#follow(first, asked, signal);
    if (start && count && isRepeat(part, this.#firstPage)) return everything(part);
    if (paging!.page && top && ![0, size, top.total].includes(top.rows.length)) {
      // A short first page may also be all that there is just now.
      if (top.next || top.total || top.rows.length > size) this.#size = top.rows.length;
      size = top.rows.length;
      if (start) return this.#window(url, asked, signal, size);
    }
    const isLast = ({ rows }: Part) => paging!.page && rows.length < size;
    return this.#gather(part, start, asked, (end, last) => isLast(last) ? undefined : after(end));
  }

  async #follow(first: string, asked: PageRequest, signal?: AbortSignal): Promise<ListPage> {
    if (this.#trail.of !== first) this.#trail = { of: first, links: new Map([[0, first]]) };
    const { links } = this.#trail;
    const start = Math.max(...[...links.keys()].filter((offset) => offset <= asked.offset));
    const part = await this.#get(links.get(start)!, signal);
    if (!start && !part.next && !this.source.paging?.sort) return everything(part);
    // A write may have moved the later pages.
    for (const offset of links.keys()) if (offset > start) links.delete(offset);
    const linkAfter = ({ url, next }: Part) => {
      const cursor = this.source.paging?.cursor;
      return cursor
        ? withQuery(first, this.source.encode({ [cursor]: next }))
        : nextURL(url, next!);
    };
    const advance = (offset: number, part: Part) => {
      links.set(offset, linkAfter(part));
      return this.#get(links.get(offset)!, signal);
    };
    return this.#gather(part, start, asked, advance, true);
  }

  /** Goes on from `part`, which starts at `start`, until the page is full or the rows end. */
  async #gather(
    part: Part,
    start: number,
    { offset, limit }: PageRequest,
    advance: (offset: number, previous: Part) => Promise<Part | undefined> | undefined,
    needsLink = false,
  ): Promise<ListPage> {
    let rows = part.rows;
    let { total } = part;
    for (let requests = 1;; requests++) {
      const end = start + rows.length;
      const hasEnded = needsLink ? !part.next : !part.rows.length || end >= (total ?? Infinity);
      if (hasEnded && (rows.length || !start)) total ??= end;
      if (hasEnded || end >= offset + limit) break;
      if (requests === MAX_REQUESTS) throw new Failure("The list has too many pages to go through");
      const next = await advance(end, part);
      part = next && !isRepeat(part, next) ? next : { ...part, rows: [], next: undefined };
      rows = rows.concat(part.rows);
    }
    return {
      rows: rows.slice(offset - start, offset - start + limit),
      offset,
      total,
      reply: part.reply,
    };
  }

  /** Whether the service took no notice of the page's number, and links onwards in its own way. */
  #goesByCursor({ next, total }: Part): boolean {
    if (!next || total !== undefined) return false;
    const { page, offset } = this.source.paging!;
    const query = new URL(next, "http://portal").searchParams;
    return query.has("cursor") || ![page, offset].some((name) => name && query.has(name));
  }

  async #get(url: string, signal?: AbortSignal): Promise<Part> {
    const { fetch, path, paging } = this.source;
    const headers = { accept: "application/json, */*;q=0.1", ...paging?.headers };
    const reply = await fetch({ url, headers }, signal);
    return { ...readList(reply, path, paging), reply, url };
  }
}

function everything({ rows, reply }: Part): ListPage {
  return { rows, offset: 0, total: rows.length, isAll: true, reply };
}

/** A service that ignores the parameters sends the same rows again. */
function isRepeat(part: Part, other?: Part): boolean {
  return part.reply.text === other?.reply.text;
}

/** Django REST framework answers 404 there, and PostgREST 416. */
function ifPastTheEnd(error: Failure): undefined {
  if (error.status !== 404 && error.status !== 416) throw error;
}

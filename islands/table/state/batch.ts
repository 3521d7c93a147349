import { LIVE_HEADER, READ_ONLY_HEADER, type Reply } from "topspin/island";
import type { Page, Query } from "../data.ts";

/** Without a `limit`, it asks for all matching rows. */
export interface ListRequest extends Partial<Query> {
  url: string;
  /** For a collection. */
  conditions: string;
  /** Whether the table has rows to sift out itself, if the service is no collection. */
  narrows: boolean;
}

/** What a request brought: a page, or all the rows. */
export interface Batch extends Page {
  /** The conditions that a collection has applied. */
  conditions?: string;
  reply?: Reply;
}

export function factsOf(reply: Reply): Partial<Batch> {
  const { headers } = reply;
  const isReadOnly = headers.has(READ_ONLY_HEADER) || undefined;
  return { reply, isReadOnly, live: headers.get(LIVE_HEADER) ?? undefined };
}

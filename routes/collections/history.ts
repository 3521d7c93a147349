import { allows } from "../../core/site/access.ts";
import type { Listing } from "../../core/store/history/changes.ts";
import type { Page } from "../../core/store/read/list.ts";
import { Refusal } from "../../core/store/refusal.ts";
import type { Call } from "./call.ts";
import { arrangementOf, refuseLargePage } from "./query.ts";
import { json } from "./reply.ts";

export const DELETED_PATH = "_deleted";
const DEFAULT_PAGE: Page = { offset: 0, limit: 100 };

export async function answerHistory(call: Call): Promise<Response> {
  const { collection, params, visitor, withTitles } = call;
  return listed(call, await collection.history(params.key, pageOf(call), visitor, withTitles));
}

export async function restoreState(call: Call): Promise<Response> {
  const { c, collection, params, visitor, withTitles } = call;
  return json(c, await collection.restore(params.key, revisionOf(call), visitor, withTitles));
}

/** What was deleted is no longer for readers. */
export async function answerDeleted(call: Call): Promise<Response> {
  const { collection, visitor } = call;
  const page = pageOf(call);
  refuseUnless(visitor.may("write", collection.model));
  return listed(call, await collection.deleted(page, visitor));
}

export async function undoDelete(call: Call): Promise<Response> {
  return json(call.c, await call.collection.undo(revisionOf(call), call.visitor, call.withTitles));
}

export async function purgeDeleted(call: Call): Promise<Response> {
  const { c, collection, visitor } = call;
  const revision = revisionOf(call);
  refuseUnless(allows(collection.definition.history!.purge, visitor.user));
  await collection.purge(revision, visitor);
  return json(c, {});
}

function listed({ c }: Call, { total, entries }: Listing): Response {
  c.header("x-total-count", String(total));
  return json(c, entries);
}

function pageOf(call: Call): Page {
  refuseWithoutHistory(call);
  const { page } = arrangementOf(call.query);
  refuseLargePage(page, call.site.settings.limits.pageSize);
  return page ?? DEFAULT_PAGE;
}

/** No entry has the revision 0. */
function revisionOf(call: Call): number {
  refuseWithoutHistory(call);
  return /^\d{1,15}$/.test(call.params.revision) ? Number(call.params.revision) : 0;
}

function refuseWithoutHistory({ collection }: Call): void {
  if (!collection.definition.history) throw new Refusal(404, "No history is kept of these records");
}

function refuseUnless(isAllowed: boolean): void {
  if (!isAllowed) throw new Refusal(403, "You are not allowed to do this");
}

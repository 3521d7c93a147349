// The three things that a browser can ask of a page: show it, take a form, render one view anew.

import { stringifyJson } from "../data/json.ts";
import { mayWrite } from "../layout/visible.ts";
import { CONFIRMED_FIELD } from "../ui/question.tsx";
import type { Fragment, FragmentRequest } from "../view/boot.ts";
import { pageURL, QueryKey } from "../view/query.ts";
import { Failure } from "../wire/failure.ts";
import { readUpdates } from "./messages.ts";
import { PageLoad } from "./page_load.ts";
import { renderPage } from "./render_page.tsx";
import { renderView } from "./render_view.tsx";
import type { ViewLoad } from "./view_load.ts";
import type { Visit } from "./visit.ts";

/** `html` is one text, or a page in pieces. */
export type Answer = { status: number; html: string | string[] } | { redirect: string };

export async function showPage(visit: Visit): Promise<Answer> {
  const page = await openPage(visit);
  const { viewSeconds } = visit.portal.site.settings.limits;
  const waits = visit.url.searchParams.has(QueryKey.wait);
  await page.show(waits ? patientSeconds(visit) : viewSeconds);
  if (visit.portal.site.development) await noteReferenceProblems(page);
  const failure = page.subjectFailure();
  if (failure?.status === 401) throw failure;
  return { status: failure?.status ?? 200, html: renderPage(page) };
}

/** What `validate` says of this page's references, which no view would notice while it loads. */
async function noteReferenceProblems({ visit, layout }: PageLoad): Promise<void> {
  const { checkViews } = await import("../validate/views.ts");
  const reports = checkViews(visit.portal, layout, visit.page.info.layout);
  for (const problem of reports.flatMap(({ references }) => references)) {
    visit.warnings.add(problem);
  }
}

export async function takePost(visit: Visit, fields: FormData): Promise<Answer> {
  const page = await openPage(visit);
  const load = viewNamed(page, visit.url.searchParams.get(QueryKey.view));
  if (!mayWrite(load.slot, visit.user)) {
    throw new Failure("You are not allowed to do this", { status: visit.user ? 403 : 401 });
  }
  const { hub, info, search } = visit.page;
  const inbox = hub.inbox(load.slot.id);
  for (const message of inbox.peek()) load.receive(message);
  const carried = inbox.peek();
  visit.isConfirmed = fields.has(CONFIRMED_FIELD);
  const submitted = await load.submit(fields);
  const { error } = load.state.status === "failed" ? load.state : {};
  // The view's frame would show this in place of the form, and the typing would be gone.
  const maySignIn = visit.portal.site.settings.auth && !visit.user;
  if (maySignIn && error instanceof Failure && error.status === 401) throw error;
  if (submitted?.forgetUpdate) {
    inbox.value = inbox.peek().filter((message) => !carried.includes(message));
    load.view.inbox = {};
  }

  const messages = [...page.views.keys()].flatMap((id) => hub.inbox(id).peek());
  const navigation = hub.navigation.peek();
  if (navigation) {
    // Rooted where it can be: behind a proxy, the request's own origin is not the visitor's.
    const { origin, href, pathname } = new URL(navigation.url, visit.url);
    const isOwn = origin === visit.url.origin && !pathname.startsWith("//");
    return { redirect: isOwn ? href.slice(href.indexOf(pathname, origin.length)) : href };
  }
  const updates = messages.filter((message) => message.kind === "update" && message.params);
  const carry = { [QueryKey.update]: updates.length ? stringifyJson(updates) : undefined };
  const hasNews = visit.question || hub.dialog.peek() ||
    messages.some(({ kind }) => kind !== "update");
  if (submitted?.outcome === "done" && !hasNews) {
    return {
      redirect: pageURL(info.base, search.value, { ...carry, [QueryKey.done]: load.slot.id }),
    };
  }

  if (visit.question) {
    const texts = [...fields].filter((field): field is [string, string] =>
      typeof field[1] === "string"
    );
    visit.question.repeat = { action: load.view.postURL, fields: texts };
  }
  search.value = new URL(pageURL(info.base, search.value, carry), visit.url).search;
  await page.show(patientSeconds(visit), { load, submitted });
  const hasFailed = !submitted || submitted.outcome === "failed";
  return { status: hasFailed ? 422 : 200, html: renderPage(page, load.slot.id) };
}

export async function renderFragment(visit: Visit, request: FragmentRequest): Promise<Fragment> {
  const page = await PageLoad.open(visit, request.relayed);
  const load = viewNamed(page, request.id);
  visit.page.hub.dispatch(request.messages.map((message) => ({ ...message, to: request.id })));
  await page.run([load], patientSeconds(visit));
  if (load.state.status === "loading") {
    load.state = { status: "failed", error: new Failure(load.view.t("The service took too long")) };
  }
  const { html, boot, scripts } = renderView(visit, load);
  const effects = page.effectsLeft([]).filter((effect) =>
    "to" in effect && effect.to !== request.id
  );
  return { view: boot, html: request.dataOnly ? "" : html, scripts, effects };
}

async function openPage(visit: Visit): Promise<PageLoad> {
  const page = await PageLoad.open(visit);
  const updates = readUpdates(visit.url.searchParams.get(QueryKey.update));
  visit.page.hub.dispatch(updates.filter(({ to }) => page.views.has(to)));
  return page;
}

function viewNamed({ views }: PageLoad, id: string | null): ViewLoad {
  const load = views.get(id ?? "");
  if (!load) throw new Failure("This page has no such view", { status: 404 });
  return load;
}

/** Long enough for an upstream to fail in its own words. */
function patientSeconds({ portal }: Visit): number {
  return portal.site.settings.limits.upstreamSeconds + 1;
}

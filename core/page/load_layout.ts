import { hasMenu, MENU_LAYOUT } from "../described/derive/site_pages.ts";
import { chooseLanguage } from "../i18n/choose.ts";
import { parseLayout } from "../layout/parse.ts";
import type { Header, Layout } from "../layout/tree.ts";
import { visibleTo } from "../layout/visible.ts";
import { allows } from "../site/access.ts";
import { dialectAt } from "../view/page.ts";
import { translate } from "../view/text.ts";
import { Failure, messageOf } from "../wire/failure.ts";
import { readRefusal } from "../wire/reader/refusal.ts";
import { withQuery } from "../wire/url.ts";
import type { Visit } from "./visit.ts";

const LAYOUT_NAME = /^[\p{L}\p{N}_][\p{L}\p{N}_. -]*(\/[\p{L}\p{N}_][\p{L}\p{N}_. -]*)*$/u;
const INCLUDE_KEYS = { header: "includeHeader", footer: "includeFooter" } as const;
const MAX_INCLUDE_DEPTH = 4;

/** The page's layout as this visitor may see it, with included header and footer in place. */
export async function loadLayout(visit: Visit): Promise<Layout> {
  await chooseLanguage(visit);
  const layout = await loadForDevice(visit, visit.page.info.layout);
  for (const warning of layout.warnings) visit.warnings.add(warning);
  const included = new Map<string, Promise<Layout>>();
  const load = (name: string) => {
    if (!included.has(name)) included.set(name, fetchLayout(visit, name, false));
    return included.get(name)!;
  };
  const [header, footer] = await Promise.all([
    barOf(visit, layout, "header", load),
    barOf(visit, layout, "footer", load),
  ]);
  const lacksMenu = visit.portal.site.settings.pages && !hasMenu(header);
  const menu = lacksMenu ? await barOf(visit, await load(MENU_LAYOUT), "header", load) : undefined;
  return visibleTo(visit.user, { ...layout, header: joined(menu, header), footer });
}

/** The site's menu, with all that the page's own header has. */
function joined(menu: Header | undefined, own: Header | undefined): Header | undefined {
  if (!menu || !own || menu === own) return own ?? menu;
  const others = menu.modules.filter(({ id }) => !own.modules.some((slot) => slot.id === id));
  const linkList = own.linkList.length ? own.linkList : menu.linkList;
  return { ...menu, ...own, linkList, modules: [...others, ...own.modules] };
}

/** A phone gets `<name>-m` and a tablet `<name>-t`, where the site has them. */
export function deviceSuffix({ request }: Visit): "" | "-m" | "-t" {
  const agent = request.headers.get("user-agent") ?? "";
  if (/iPad|Tablet/.test(agent)) return "-t";
  return agent.includes("Mobi") ? "-m" : agent.includes("Android") ? "-t" : "";
}

async function loadForDevice(visit: Visit, name: string): Promise<Layout> {
  const suffix = deviceSuffix(visit);
  try {
    return await fetchLayout(visit, name + suffix, true);
  } catch (error) {
    if (suffix && error instanceof Failure) return fetchLayout(visit, name, true);
    throw error;
  }
}

async function fetchLayout(visit: Visit, name: string, isPage: boolean): Promise<Layout> {
  const { page, resources, user } = visit;
  const notFound = () =>
    new Failure(translate(page.info, 'There is no page "{name}"', { name: name.slice(0, 100) }), {
      status: 404,
    });
  if (name.length > 200 || !LAYOUT_NAME.test(name)) throw notFound();
  const path = `${page.info.base}/svc/layout/${encodeURI(name)}/structure`;
  const dialect = dialectAt(page, path);
  const url = withQuery(path, isPage ? dialect.encode(dialect.layoutQuery(page.info.query)) : "");
  const reply = await resources.fetch({ url }, true);
  if (reply.status === 404) throw notFound();
  if (reply.status >= 300) {
    throw readRefusal(reply, (text, values) => translate(page.info, text, values));
  }
  if (isPage) page.info.token = reply.headers.get("x-protect") ?? undefined;
  const layout = parseLayout(visit.documentIn(reply, url));
  if (allows(layout.access?.read, user)) return layout;
  throw user
    ? new Failure("You are not allowed to see this page", { status: 403 })
    : new Failure("Sign in to see this page", { status: 401 });
}

/** A page is more use without its header than not at all, so a failed include is a warning. */
async function barOf<Bar extends "header" | "footer">(
  visit: Visit,
  layout: Layout,
  bar: Bar,
  load: (name: string) => Promise<Layout>,
): Promise<Layout[Bar]> {
  const key = INCLUDE_KEYS[bar];
  try {
    let owner = layout;
    for (let depth = 0; owner[key]; depth++) {
      if (depth === MAX_INCLUDE_DEPTH) throw new Error("The includes go round in a circle");
      const next = await load(owner[key]);
      if (next === owner) break;
      owner = next;
    }
    return owner[bar];
  } catch (error) {
    const message = `Cannot include the ${bar}: ${messageOf(error)}`;
    visit.warnings.add(layout.document.source.problemAt(["layout", key], message, "warning"));
    return layout[bar];
  }
}

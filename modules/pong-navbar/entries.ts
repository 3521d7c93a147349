// What the navigation modules share: a link to a page, and who may see it.

import { safeURL, type View } from "topspin/island";
import { loose, type ServerView, z } from "topspin/module";

/** The keys of a link in a menu or among icons. */
export const linkShape = {
  id: loose.name.optional().describe("The id of its element."),
  label: loose.text.optional().describe("Its words."),
  layout: loose.name.optional().describe("The page that it leads to."),
  url: loose.name.optional().describe("An address to lead to, in place of `layout`."),
  target: loose.name.optional().describe('The window to open it in, such as "_blank".'),
  icon: loose.name.optional().describe("A Lucide icon's name."),
  img: loose.name.optional().describe("A picture, in place of `icon`."),
  info: loose.text.optional().describe("A badge, such as a count."),
  html: loose.text.optional().describe("Allow-listed HTML, in place of `label`."),
  userRoles: loose.list(loose.name).optional()
    .describe("Shows it only to visitors with one of these roles. It does not guard the page."),
};

export type Link = z.output<z.ZodObject<typeof linkShape>>;

export const linkSchema = loose.object(linkShape, { pageLink: "layout" });

export const refreshSchema = loose.number(z.number().min(0).max(86_400)).optional();

export function addressOf(view: View, { layout, url }: Link): string | undefined {
  return url ? safeURL(view.url(url)) : layout ? pageAddress(view, layout) : undefined;
}

/** PoNG glues the name into the URL, so authors write `orders&id=7`. */
export function pageAddress(view: View, layout: string): string {
  const query = layout === "main" ? "" : `?${new URLSearchParams(`layout=${layout}`)}`;
  return `${view.page.info.base}/${query.replaceAll("%2F", "/")}`;
}

export function isCurrent(view: View, { layout }: Link): boolean {
  const { info } = view.page;
  return layout !== undefined &&
    [...new URLSearchParams(`layout=${layout}`)].every(([key, value]) =>
      value === (key === "layout" ? info.layout : info.query[key])
    );
}

export function visibleTo<Entry extends Link>({ user }: ServerView, entries: Entry[]): Entry[] {
  return entries.filter(({ userRoles }) =>
    !userRoles || userRoles.some((role) => user?.roles.includes(role))
  );
}

/** Badges go stale, so a menu that has any is loaded anew. Any other needs no script. */
export function secondsToRefresh(links: Link[], update?: number): number | undefined {
  return update ?? (links.some(({ info }) => info) ? 60 : undefined);
}

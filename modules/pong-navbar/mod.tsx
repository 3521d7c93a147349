import MenuIcon from "lucide/dist/esm/icons/menu.mjs";
import type { VNode } from "preact";
import { Icon, useView, type ViewProps } from "topspin/island";
import { defineModule, loose, type ServerView, z } from "topspin/module";
import {
  isCurrent,
  linkSchema,
  linkShape,
  refreshSchema,
  secondsToRefresh,
  visibleTo,
} from "./entries.ts";
import { Caption, Menu, MenuLink, MenuLinks } from "./menu.tsx";

const DEVICES = ["mobile", "tablet", "desktop"];

const entrySchema = loose.object({
  ...linkShape,
  menuItems: loose.list(linkSchema).optional().describe("The links of a menu that it opens."),
}, { pageLink: "layout" });

export type Entry = z.output<typeof entrySchema>;

export const navigationSchema = loose.object({
  navigations: loose.list(entrySchema).default([]).describe("The links and menus."),
  update: refreshSchema
    .describe("Seconds between reloads; 0 is never. Default: 60 if a link has `info`."),
  subMenuConfiguration: z.unknown().optional().describe("Not needed: menus open on a click."),
});

export type Navigation = z.output<typeof navigationSchema>;

/** The site's navigation, for the header. */
export default defineModule({
  schema: navigationSchema,
  load(view): Entry[] {
    const canChange = view.params.confURL !== undefined;
    return entriesOf(view, canChange ? view.config : { update: 0, ...view.config });
  },
  View: Navbar,
});

/** The entries that this visitor may see. A menu with nothing left in it goes too. */
export function entriesOf(view: ServerView, { navigations, update }: Navigation): Entry[] {
  const entries = visibleTo(view, navigations)
    .map((entry) => ({ ...entry, menuItems: entry.menuItems && visibleTo(view, entry.menuItems) }))
    .filter(({ menuItems, layout, url }) => menuItems?.length !== 0 || layout || url);
  const links = entries.flatMap((entry) => [entry, ...entry.menuItems ?? []]);
  view.refreshSeconds = secondsToRefresh(links, update);
  return entries;
}

function Navbar({ id, params, data: entries }: ViewProps<Navigation, Entry[]>): VNode | null {
  const view = useView();
  if (!entries.length) return null;
  const burger = String(params.burger ?? "mobile");
  const devices = DEVICES.filter((device) => burger.includes(device));
  return (
    <nav aria-label={view.t("Pages")} data-burger={devices.join(" ")}>
      <button type="button" class="nav-link burger" popovertarget={`${id}Links`}>
        <Icon of={MenuIcon} />
        {view.t("Menu")}
      </button>
      <div id={`${id}Links`} class="menu navbar-links" popover="auto">
        <Entries entries={entries} />
      </div>
    </nav>
  );
}

export function Entries({ entries }: { entries: Entry[] }): VNode {
  const view = useView();
  return (
    <>
      {entries.map((entry, index) => {
        const { menuItems = [], layout, url, label } = entry;
        if (!menuItems.length) return <MenuLink key={index} link={entry} />;
        // The button only opens the menu, so the entry's own page comes first in it.
        const links = layout || url ? [{ layout, url, label }, ...menuItems] : menuItems;
        return (
          <div key={index} id={entry.id}>
            <Menu
              id={`${view.id}Menu${index}`}
              caption={<Caption link={entry} />}
              isCurrent={links.some((link) => isCurrent(view, link))}
            >
              <MenuLinks links={links} />
            </Menu>
          </div>
        );
      })}
    </>
  );
}

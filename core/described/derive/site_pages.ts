// What all resources share: the menu and the start page.

import { decodeText } from "../../config/decode.ts";
import { valueAt, type Values } from "../../data/values.ts";
import type { LoadedPortal } from "../../page/loaded_portal.ts";
import type { Resource } from "../model.ts";
import type { Offer } from "../offer.ts";
import { pageURL } from "./addresses.ts";

/** The layout whose header a page gets if its own has no menu. */
export const MENU_LAYOUT = "_menu";
/** The resource that lists the visitor's resources. */
export const MENU_RESOURCE = "svc/_menu";
const MENU_TYPES = ["side-menu", "pong-navbar", "pong-pulldown"];

/** The header of the site's own start page, as it is written. */
export function ownHeader(
  { files, documents }: Pick<LoadedPortal, "files" | "documents">,
): unknown {
  const file = files.find("/svc/layout/main/structure");
  const document = file && documents.get(file.name, decodeText(Deno.readFileSync(file.path)));
  return valueAt(document?.source.value, "layout.header");
}

export function hasMenu(header: unknown): boolean {
  return [valueAt(header, "modules")].flat()
    .some((module) => MENU_TYPES.includes(valueAt(module, "type") as string));
}

/** A site whose start page has a menu keeps to that one. */
export function menuLayout(title: string, header: unknown): Values {
  if (hasMenu(header)) return { layout: { includeHeader: "main", rows: [] } };
  const items = [{ label: "Start", layout: "main", icon: "house" }];
  const menu = {
    id: "sideMenu",
    type: "side-menu",
    moduleConfig: { items, itemsURL: MENU_RESOURCE },
  };
  const logoURL = valueAt(header, "logoURL");
  return { layout: { header: { logoText: title, logoURL, modules: [menu] }, rows: [] } };
}

export function menuItems(offer: Offer): Values[] {
  return offer.all().filter(isInMenu).map((resource) => {
    const { label, name, icon, group, stored, list, create } = resource;
    return {
      label,
      layout: name,
      icon,
      group,
      countURL: stored && `${list!.URL}?_limit=1`,
      newURL: create && pageURL(resource, "new"),
    };
  });
}

export function startPage(title: string): Values {
  const rows = [
    { id: "heading", type: "heading", moduleConfig: { title } },
    { id: "overview", type: "overview", resourceURL: MENU_RESOURCE },
  ];
  return { layout: { title, rows } };
}

/** A nested resource is reached from its parent, and one with a record page alone from a reference. */
function isInMenu({ menu, parents, list, create }: Resource): boolean {
  const needsParent = parents.some(({ id }) => (list ?? create)?.URL.includes(`\${${id}}`));
  return menu !== false && !needsParent && Boolean(list ?? create);
}

// Everything that is derived, by its address. A file at the same address takes its place.

import { basename } from "node:path";
import { asText } from "../../data/json.ts";
import { valueAt } from "../../data/values.ts";
import type { Site } from "../../site/site.ts";
import { labelFor } from "../../store/field.ts";
import type { Resource } from "../model.ts";
import type { Offer } from "../offer.ts";
import { editForm, newForm, plainForm } from "./forms.ts";
import { listTable } from "./list_table.ts";
import { resourcePage } from "./pages.ts";
import { plainTable } from "./plain_table.ts";
import { historyView, recordView } from "./record.ts";
import { relatedTable } from "./related_table.ts";
import { MENU_LAYOUT, MENU_RESOURCE, menuItems, menuLayout, startPage } from "./site_pages.ts";

export interface Derivation {
  site: Site;
  offer: Offer;
  /** The header of the site's own start page, as it is written. */
  ownHeader(): unknown;
}

/** Spares the requests for data the work of finding that nothing is derived for them. */
export function mayBeDerived(path: string): boolean {
  return path === MENU_RESOURCE || /\/(structure|pong-form|pong-table|views\/.+)$/s.test(path);
}

/** The JSON at `path`, which is decoded and starts at `svc/`. */
export function derivedAt(derivation: Derivation, path: string): unknown {
  const { site, offer } = derivation;
  const layout = path.match(/^svc\/layout\/(.+)\/structure$/)?.[1];
  if (layout) return site.settings.pages ? layoutNamed(derivation, layout) : undefined;
  if (path === MENU_RESOURCE) return site.settings.pages ? menuItems(offer) : undefined;
  const [resource, rest] = ownerOf(offer, path.replace(/^svc\//, "")) ?? [];
  return resource && definitionNamed(offer, resource, rest!);
}

/** The innermost resource that a name starts with, and the rest of that name. */
export function ownerOf(offer: Offer, name: string): [Resource, string] | undefined {
  const steps = name.split("/");
  // Nothing derived lies more than two steps below its resource.
  for (let length = steps.length; length >= Math.max(steps.length - 2, 1); length--) {
    const resource = offer.get(steps.slice(0, length).join("/"));
    if (resource) return [resource, steps.slice(length).join("/")];
  }
}

function layoutNamed({ site, offer, ownHeader }: Derivation, name: string): unknown {
  const [resource, page] = ownerOf(offer, name) ?? [];
  if (resource) return resourcePage(offer, resource, page!);
  if (name !== "main" && name !== MENU_LAYOUT) return undefined;
  const header = ownHeader();
  const title = site.settings.title ??
    (asText(valueAt(header, "logoText")) || labelFor(basename(site.root)));
  return name === "main" ? startPage(title) : menuLayout(title, header);
}

function definitionNamed(offer: Offer, resource: Resource, name: string): unknown {
  const { list, read, create, change, stored } = resource;
  switch (name) {
    case "pong-form":
      return plainForm(offer, resource);
    case "pong-table":
      return list && plainTable(offer, resource);
    case "views/record":
      return read && recordView(offer, resource);
    case "views/history":
      return stored?.definition.history && historyView(offer, resource);
    case "views/list":
      return list && listTable(offer, resource);
    case "views/edit":
      return read && change && editForm(offer, resource);
    case "views/new":
      return create && newForm(offer, resource);
  }
  const link = resource.fields.find(({ id, to }) => to && name === `views/by-${id}`);
  const target = offer.get(link?.to);
  const isRelated = target &&
    offer.referringTo(target).some(({ from, field }) => from === resource && field === link);
  return isRelated ? relatedTable(offer, resource, link!) : undefined;
}

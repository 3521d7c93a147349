import { Hono } from "hono";
import { stringifyJson } from "../core/data/json.ts";
import { derivedAt, mayBeDerived, ownerOf } from "../core/described/derive/mod.ts";
import { ownHeader } from "../core/described/derive/site_pages.ts";
import { findDescribed, RESOURCE_FILE } from "../core/described/discover.ts";
import { fieldsFor, Offer, type Rights } from "../core/described/offer.ts";
import type { LoadedPortal } from "../core/page/loaded_portal.ts";
import { allows } from "../core/site/access.ts";
import { refuseOrWarn } from "../core/site/site.ts";
import type { Model } from "../core/store/model/model.ts";
import { definitionFor } from "../core/store/model/permissions.ts";
import { DERIVED_HEADER, READ_ONLY_HEADER } from "../core/wire/headers.ts";
import { visitorOf } from "./collections/visitor.ts";
import { forbid, isRead, mayUse, type PortalContext, type PortalEnv, refuse } from "./context.ts";

const START_PAGE = "svc/layout/main/structure";

/** The forms, tables and layouts of described resources, each as this visitor may have it. */
export function derivedRoutes(portal: LoadedPortal, collections: Model[]): Hono<PortalEnv> {
  const { site, files } = portal;
  const { described, problems } = findDescribed(site, collections);
  refuseOrWarn(site.log, problems);
  const routes = new Hono<PortalEnv>();
  if (!described.size && !site.settings.pages) return routes;

  const everything = new Offer(described);
  const descriptions = new Set([...described.keys()].map((name) => `svc/${name}/${RESOURCE_FILE}`));
  const derive = (offer: Offer, path: string) =>
    derivedAt({ site, offer, ownHeader: () => ownHeader(portal) }, path);

  return routes.use("/svc/*", async (c, next) => {
    if (!isRead(c.req.method)) return next();
    const file = files.find(c.get("sitePath"));
    if (file) return descriptions.has(file.name) ? refuse(c, 404, "Not found") : next();
    const path = decoded(c.get("sitePath"));
    if (!mayBeDerived(path)) return next();
    const offer = new Offer(described, rightsOf(c));
    const hasNothing = path === START_PAGE && site.settings.auth && !c.get("user") &&
      described.size > 0 && !offer.all().length;
    const derived = hasNothing ? undefined : derive(offer, path);
    if (!derived) {
      if (!derive(everything, path)) return await next();
      return forbid(c);
    }
    const [owner] = ownerOf(offer, path.slice("svc/".length)) ?? [];
    if (owner && !mayUse(c, "write", owner.access, owner.home)) c.header(READ_ONLY_HEADER, "1");
    return c.body(stringifyJson(derived, c.env?.wantsSource ? undefined : 2), 200, {
      [DERIVED_HEADER]: "1",
      "content-type": "application/json",
      "cache-control": "private, no-cache",
    });
  });
}

function rightsOf(c: PortalContext): Rights {
  return (resource) => {
    const may = (action: "read" | "write") => mayUse(c, action, resource.access, resource.home);
    if (!may("read")) return undefined;
    const fields = resource.stored
      ? definitionFor(visitorOf(c), resource.stored).fields
      : fieldsFor(c.get("user"), resource.fields);
    const mayErase = allows(resource.stored?.definition.history?.purge, c.get("user"));
    return { fields, mayErase, mayWrite: may("write") };
  };
}

function decoded(sitePath: string): string {
  try {
    return decodeURIComponent(sitePath.split("/").filter(Boolean).join("/"));
  } catch {
    return "";
  }
}

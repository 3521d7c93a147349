import type { Catalog } from "../core/i18n/catalog.ts";
import { chooseLanguage } from "../core/i18n/choose.ts";
import type { LoadedPortal } from "../core/page/loaded_portal.ts";
import { Visit } from "../core/page/visit.ts";
import type { PortalContext, PortalEnv } from "./context.ts";

type Fetch = (request: Request, env: PortalEnv["Bindings"]) => Response | Promise<Response>;

/** Starts the visit of a request. `app` answers the server's own requests on its behalf. */
export function visitsOn(portal: LoadedPortal, app: Fetch): (c: PortalContext) => Visit {
  return (c) =>
    new Visit(
      portal,
      c.req.raw,
      c.get("user"),
      (request, wantsSource) =>
        app(request, { ...c.env, remoteAddr: c.env?.remoteAddr, wantsSource }),
    );
}

/** The translations that a page would have for this visitor. */
export async function textsOf(visit: Visit): Promise<Catalog | undefined> {
  await chooseLanguage(visit);
  return visit.page.info.texts;
}

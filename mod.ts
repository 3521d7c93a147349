/** Topspin's server API: serve a site from a Hono app of your own, or run its commands. @module */

import type { Env, Hono } from "hono";
import { importUnseen } from "./core/home.ts";
import type { Log } from "./core/site/site.ts";

export { runCli } from "./cli/mod.ts";
export type { SiteEnv } from "./routes/own_routes.ts";

export interface PortalOptions {
  /** The site's folder. */
  site: string;
  /** The path to serve it under, such as `/portal`. It wins over `basePath` in `site.json`. */
  basePath?: string;
  /** Shows the details of problems in the pages. Off by default. */
  development?: boolean;
  /** Takes the portal's log entries. By default each is printed as a line of JSON. */
  log?: Log;
}

export interface Portal {
  /** Ends live streams and closes the database. */
  close(): Promise<void>;
}

/**
 * Adds a portal to `app`. Routes added before it win, also when a page loads its layout and data,
 * so they can serve as resources and can compute a layout per request.
 */
export async function mountPortal<AppEnv extends Env>(
  app: Hono<AppEnv>,
  options: PortalOptions,
): Promise<Portal> {
  const [{ basePathSchema }, { openSite }, { mountSite, warnOfUnguarded }] = await Promise.all([
    importUnseen<typeof import("./core/site/settings.ts")>("core/site/settings"),
    importUnseen<typeof import("./core/site/site.ts")>("core/site/site"),
    importUnseen<typeof import("./routes/portal.ts")>("routes/portal"),
  ]);
  const { site, basePath, development, log } = options;
  const overrides = basePath === undefined ? {} : { basePath: basePathSchema.parse(basePath) };
  const opened = openSite(site, { development, log, overrides });
  const { close, unguarded } = await mountSite(app, opened);
  warnOfUnguarded(opened, unguarded);
  return { close };
}

import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { type Context, Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import { SetupError } from "../core/config/problem.ts";
import { importFile } from "../core/modules/import_file.ts";
import { allows, type User } from "../core/site/access.ts";
import type { Site } from "../core/site/site.ts";
import { messageOf } from "../core/wire/failure.ts";
import { forbid, type PortalContext, type PortalEnv } from "./context.ts";

const VISITOR_HEADERS = ["cookie", "authorization", "accept-language", "x-forwarded-proto"];

/** For the site's own routes: `export default new Hono<SiteEnv>()`. */
export interface SiteEnv {
  Variables: {
    /** Who is signed in. */
    user: User | undefined;
    /** Ends the request with a 401 or 403, unless the visitor is signed in and has one of `roles`. */
    demand(...roles: string[]): User;
    /** Asks the portal as this visitor, at a path such as `svc/orders/rows`. */
    fetch(path: string, init?: RequestInit): Promise<Response>;
  };
}

type CallApp = (request: Request, env: PortalEnv["Bindings"]) => Response | Promise<Response>;

/** The routes of the file that site.json names as `server`. */
export async function ownRoutes(site: Site, callApp: CallApp): Promise<Hono<PortalEnv>> {
  const { server, basePath } = site.settings;
  const routes = new Hono<PortalEnv>();
  if (!server) return routes;
  const app = await importApp(site.root, server);

  routes.use((c, next) => {
    const own = c as unknown as Context<SiteEnv>;
    own.set("demand", (...roles) => demand(c, roles));
    own.set("fetch", async (path, init) => {
      const env = { ...c.env, wantsSource: undefined, skipsOwnRoutes: true };
      return await callApp(requestAs(c, basePath, path, init), env);
    });
    return next();
  });
  for (const { method, path, handler } of new Hono().route("/", app).routes) {
    routes.on(method, path, async (c, next) => {
      if (c.env?.skipsOwnRoutes) return next();
      const reply = await handler(c, next);
      // The portal adds headers, and those of `fetch` and `Response.redirect` are frozen.
      return reply && reply.status >= 200 ? new Response(reply.body, reply) : reply;
    });
  }
  return routes.onError((error) => {
    // Not `instanceof`: beside a built server, a package's middleware has a Hono of its own.
    if ("getResponse" in error) return error.getResponse();
    throw error;
  });
}

async function importApp(root: string, file: string): Promise<Hono> {
  const path = resolve(root, file);
  if (!existsSync(path)) {
    throw new SetupError(`Cannot start: found no file ${file}, which site.json names as "server"`);
  }
  const { default: app } = await importFile<{ default: Hono }>(path).catch((error) => {
    const cause = error instanceof Error && error.stack?.split("\n", 6).join("\n");
    throw new SetupError(`Cannot load ${file}: ${cause || messageOf(error)}`);
  });
  if (Array.isArray(app?.routes)) return app;
  throw new SetupError(`Cannot use ${file}: wanted a Hono app, as "export default new Hono()"`);
}

function demand(c: PortalContext, roles: string[]): User {
  const user = c.get("user");
  if (user && allows(roles.length ? roles : "user", user)) return user;
  throw new HTTPException(user ? 403 : 401, { res: forbid(c) });
}

function requestAs(c: PortalContext, base: string, path: string, init?: RequestInit): Request {
  const start = new URL(`${base}/`, c.req.url);
  const url = new URL(path.replace(/^\/(?!\/)/, ""), start);
  // It carries the visitor's cookies.
  if (!url.href.startsWith(start.href)) {
    throw new Error(`Cannot fetch "${path}" as the visitor: wanted a path in the portal`);
  }
  const request = new Request(url, init);
  for (const name of VISITOR_HEADERS) {
    const value = c.req.header(name);
    if (value && !request.headers.has(name)) request.headers.set(name, value);
  }
  return request;
}

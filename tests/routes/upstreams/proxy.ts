import { Hono } from "hono";
import { openSite } from "../../../core/site/site.ts";
import { upstreamRoutes } from "../../../routes/upstreams/mod.ts";
import { tempFolder } from "../../support/folder.ts";

/** The upstream routes alone, for a site.json. `visitor` stands in for the login routes. */
export function proxyFor(settings, { env = {}, visitor = {} } = {}) {
  using folder = tempFolder({ "site.json": settings });
  const logged = [];
  const site = openSite(folder.path, { env: (name) => env[name], log: (e) => logged.push(e) });
  const app = new Hono().use((c, next) => {
    c.set("sitePath", new URL(c.req.url).pathname.slice(site.settings.basePath.length));
    c.set("user", visitor.user);
    c.set("accessToken", visitor.token);
    return next();
  }).route("/", upstreamRoutes(site));
  return { app, logged, request: (path, init?) => app.request(`http://portal.test${path}`, init) };
}

import { Hono } from "hono";
import { openSite } from "../../core/site/site.ts";
import { mountSite } from "../../routes/portal.ts";
import { sharedAssets } from "./bundles.ts";
import { tempFolder } from "./folder.ts";
import { pageText } from "./page_text.ts";

/** A layout file of these rows. */
export const layoutOf = (rows, more = {}) => ({ layout: { title: "Test", rows, ...more } });

/**
 * Serves a site made of `files` (see `tempFolder`) on a free loopback port; use `await using`.
 *
 * `routes(app)` adds Hono routes that stand in for a backend. `portal.requests` lists what reached
 * them, from the server and the browser alike, as `{ method, url, headers, body }`.
 */
export async function startPortal(
  files,
  { routes, env = {}, development = true, folder, ...more } = {},
) {
  const site = folder ? undefined : tempFolder(files);
  const logs = [];
  const opened = openSite(folder ?? site.path, {
    development,
    env: (name) => env[name],
    log: (entry) => logs.push(entry),
    overrides: more.overrides,
  });
  // On a busy machine a second may not be enough, and views would arrive in their loading state.
  opened.settings.limits.viewSeconds = more.viewSeconds ?? 20;

  const app = new Hono();
  const requests = [];
  if (routes) app.route("/", recording(routes, requests));
  let mounted;
  try {
    mounted = await mountSite(app, opened, sharedAssets);
  } catch (error) {
    site?.[Symbol.dispose]();
    throw error;
  }
  const stop = new AbortController();
  const server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, signal: stop.signal, onListen() {} },
    app.fetch,
  );
  const origin = `http://127.0.0.1:${server.addr.port}`;
  const request = (path, init) => app.fetch(new Request(origin + path, init), {});
  return {
    origin,
    logs,
    requests,
    site,
    /** A request in process. Redirects are not followed. */
    request,
    text: (path = "/", init) => pageText(request(path, init)),
    /** Posts a form as a browser without JavaScript does. */
    post: (path, fields, headers) =>
      request(path, { method: "POST", body: new URLSearchParams(fields), headers }),
    async [Symbol.asyncDispose]() {
      await mounted.close();
      stop.abort();
      await server.finished;
      site?.[Symbol.dispose]();
    },
  };
}

function recording(routes, requests) {
  const backend = new Hono();
  routes(backend);
  const recorded = new Hono();
  for (const { method, path, handler } of backend.routes) {
    recorded.on(method, path, async (c, next) => {
      const { pathname, search } = new URL(c.req.url);
      const body = await c.req.raw.clone().text();
      requests.push({
        method: c.req.method,
        url: pathname + search,
        headers: c.req.header(),
        body,
      });
      return handler(c, next);
    });
  }
  return recorded;
}

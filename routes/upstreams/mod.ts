import { Hono } from "hono";
import type { Site } from "../../core/site/site.ts";
import { isRead, type PortalContext, type PortalEnv, refusalUnder, refuse } from "../context.ts";
import { guardedLayout } from "./layouts.ts";
import { exchange, UpstreamError } from "./exchange.ts";
import { headersForUpstream, headersForVisitor } from "./headers.ts";
import { isLayoutPath, strays, throughMount, upstreamAt } from "./paths.ts";
import { openUpstreams, type Upstream } from "./upstream.ts";

/** Not TRACE, whose reply would hold the configured headers. */
const METHODS = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"];
const REDIRECTS = [301, 302, 303, 307, 308];

/** Proxies the upstreams of site.json. Throws a `SetupError` when the environment lacks a value. */
export function upstreamRoutes(site: Site): Hono<PortalEnv> {
  const upstreams = openUpstreams(site);
  const { basePath, limits } = site.settings;

  async function forward(c: PortalContext, upstream: Upstream): Promise<Response> {
    const { method, url } = c.req.raw;
    // Only the server's own requests are called off by signal: Deno fires a visitor's on success too.
    const signal = c.env?.wantsSource === undefined ? undefined : c.req.raw.signal;
    const rest = c.get("sitePath").slice(upstream.mount.length);
    const target = new URL(upstream.url + rest + new URL(url).search);
    const sent = headersForUpstream(upstream, c);
    const isServedLayout = !c.env?.wantsSource && isLayoutPath(c.get("sitePath"));
    // A part of a layout could not be checked against its rules.
    if (isServedLayout) sent.delete("range");
    const reply = await exchange(
      target,
      { method, signal, headers: sent, body: await bodyOf(c.req.raw) },
      limits,
      ({ detail }) => upstream.report(method, detail),
    );
    const headers = headersForVisitor(upstream, c, reply.headers, sent);
    const location = URL.parse(headers.get("location") ?? "http://", target);
    rewriteAddresses(headers, (address) => {
      const url = URL.parse(address, target);
      return url ? throughMount([upstream, ...upstreams], basePath, url) : undefined;
    });
    if (REDIRECTS.includes(reply.status) && location && !headers.has("location")) {
      if (browserMayGo(c, location, target)) headers.set("location", location.href);
      else {
        await reply.body?.cancel();
        upstream.report(method, `Found a redirect to ${location.origin} that leaves the upstream`);
        throw new UpstreamError(502, "The service redirects to an address that is not allowed");
      }
    }
    // A browser would repeat a moved POST as a GET, and the write would be lost.
    const status = reply.status === 301 && !isRead(method) ? 308 : reply.status;
    const passed = new Response(reply.body, { status, headers });
    return isServedLayout && reply.ok && reply.body ? guardedLayout(c, passed, limits) : passed;
  }

  return new Hono<PortalEnv>().use(async (c, next) => {
    const path = c.get("sitePath");
    const upstream = upstreamAt(upstreams, path);
    if (!upstream) return next();
    if (strays(upstreams, upstream, path)) return refuse(c, 400, "This path is not allowed");
    if (!METHODS.includes(c.req.method)) {
      c.header("allow", METHODS.join(", "));
      return refuse(c, 405, "This method is not allowed");
    }
    try {
      return refusalUnder(upstream.access, c) ?? await forward(c, upstream);
    } catch (error) {
      if (error instanceof UpstreamError) return refuse(c, error.status, error.message);
      throw error;
    }
  });
}

/** A body of unstated length is one of the server's own. Many services refuse it in chunks. */
async function bodyOf(request: Request): Promise<BodyInit | null> {
  if (isRead(request.method) || !request.body) return null;
  const isFramed = request.headers.has("content-length") ||
    request.headers.has("transfer-encoding");
  return isFramed ? request.body : await request.arrayBuffer();
}

/** Addresses that the portal does not serve are left out: they may be internal. */
function rewriteAddresses(headers: Headers, rewrite: (address: string) => string | undefined) {
  const replace = (name: string, value?: string) =>
    value ? headers.set(name, value) : headers.delete(name);
  for (const name of ["location", "content-location"]) {
    if (headers.has(name)) replace(name, rewrite(headers.get(name)!));
  }
  const links = [...headers.get("link")?.matchAll(/<([^<>]*)>([^<]*)/g) ?? []]
    .map(([, address, parameters]) => [rewrite(address), parameters.replace(/, *$/, "")])
    .filter(([address]) => address);
  replace("link", links.map(([address, parameters]) => `<${address}>${parameters}`).join(", "));
}

/** A visitor who opened a link may be sent on to another site, for a download or its login. */
function browserMayGo(c: PortalContext, location: URL, target: URL): boolean {
  return c.req.header("sec-fetch-mode") === "navigate" && /^https?:$/.test(location.protocol) &&
    location.origin !== target.origin;
}

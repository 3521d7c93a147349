// Which headers cross the proxy, in each direction.

import { VERSION_HEADER } from "../../core/wire/headers.ts";
import { isRead, type PortalContext } from "../context.ts";
import { addPongTokens } from "../pong_tokens.ts";
import type { Upstream } from "./upstream.ts";

function anyOf(...names: string[]): RegExp {
  return new RegExp(`^(${names.join("|")})$`);
}

const NEVER_PASSED = anyOf(
  "connection|keep-alive|proxy-.*|te|trailer|transfer-encoding|upgrade",
  "topspin-.*",
);

const KEPT_FROM_UPSTREAM = anyOf(
  "host|cookie|origin|referer|sec-.*|expect|accept-encoding",
  // A service believes these of a proxy, and some of them replace the path.
  "forwarded|x-forwarded-.*|x-real-ip|x-original-ur[il]|x-rewrite-url",
);

const METHOD_OVERRIDES = anyOf("x-http-method(-override)?|x-method-override");

const KEPT_FROM_VISITOR = anyOf(
  "set-cookie|server|x-powered-by",
  // These would speak for the portal's whole origin, or instruct a proxy in front of it.
  "access-control-.*|content-security-policy.*|strict-transport-security|clear-site-data|alt-svc",
  "service-worker-allowed|nel|report-to|reporting-endpoints|refresh",
  "x-accel-redirect|x-sendfile|(.*-)?cdn-cache-control|surrogate-control",
);

function copy(headers: Headers, isWithheld: (name: string) => boolean): Headers {
  const forThisHop = new Set(headers.get("connection")?.toLowerCase().split(/[\s,]+/));
  return new Headers([...headers].filter(([written]) => {
    const name = dashed(written);
    return !forThisHop.has(written) && !NEVER_PASSED.test(name) && !isWithheld(name);
  }));
}

/** CGI and its heirs read `X_User` as `X-User`. */
function dashed(name: string): string {
  return name.replaceAll("_", "-");
}

export function headersForUpstream(upstream: Upstream, c: PortalContext): Headers {
  const visitors = c.req.raw.headers;
  const configured = [...upstream.headers.keys()].map(dashed);
  const headers = copy(
    visitors,
    (name) =>
      KEPT_FROM_UPSTREAM.test(name) || configured.includes(name) ||
      (isRead(c.req.method) && METHOD_OVERRIDES.test(name)),
  );
  const cookies = upstream.cookies.toUpstream(visitors.get("cookie") ?? "");
  if (cookies) headers.set("cookie", cookies);
  if (upstream.isPongBackend) addPongTokens(headers, visitors.get("cookie") ?? "");
  // The portal has made the cross-site check; a service that repeats it expects its own origin.
  if (visitors.has("origin")) headers.set("origin", new URL(upstream.url).origin);
  for (const [name, template] of upstream.headers) {
    const value = withVisitor(template, c);
    if (value !== undefined) headers.set(name, value);
  }
  return headers;
}

/** `undefined` when the header speaks of a visitor and nobody has signed in. */
function withVisitor(template: string, c: PortalContext): string | undefined {
  const facts = { token: c.get("accessToken"), id: c.get("user")?.id };
  let isComplete = true;
  const value = template.replace(/\$\{user\.(token|id)\}/g, (_, name: keyof typeof facts) => {
    isComplete &&= facts[name] !== undefined;
    return facts[name]?.toWellFormed().replace(/[^ -~]+/g, encodeURIComponent) ?? "";
  });
  return isComplete ? value : undefined;
}

export function headersForVisitor(
  upstream: Upstream,
  c: PortalContext,
  reply: Headers,
  sent: Headers,
): Headers {
  const headers = copy(reply, (name) => KEPT_FROM_VISITOR.test(name));
  // `fetch` has unpacked the body, but leaves the headers that describe the packed one.
  if (/^(gzip|br)$/.test(reply.get("content-encoding") ?? "")) {
    headers.delete("content-encoding");
    headers.delete("content-length");
  }
  for (const name of upstream.headers.keys()) {
    const isEcho = headers.get(name) === sent.get(name) && !name.startsWith("content-");
    if (isEcho) headers.delete(name);
  }
  // The browser would ask the visitor for a password that cannot help.
  if (upstream.headers.has("authorization")) headers.delete("www-authenticate");
  for (const line of reply.getSetCookie()) {
    headers.append("set-cookie", upstream.cookies.toVisitor(line));
  }
  if (headers.has("etag")) headers.set(VERSION_HEADER, headers.get("etag")!);
  if (
    (isPersonal(upstream, c) || sent.has("id-jwt")) &&
    !headers.get("cache-control")?.includes("no-store")
  ) {
    headers.set("cache-control", "private, no-cache");
  }
  headers.set("content-security-policy", "sandbox");
  headers.set("x-content-type-options", "nosniff");
  return headers;
}

/** Whether a shared cache could hand one visitor a reply that only another may have. */
function isPersonal({ access, headers }: Upstream, c: PortalContext): boolean {
  const isGuarded = access ? access.read !== "public" : c.get("user") !== undefined;
  return isGuarded || headers.values().some((value) => value.includes("${user."));
}

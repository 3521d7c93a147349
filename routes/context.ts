import type { Context } from "hono";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import type { ResourceRules } from "../core/layout/resource_rules.ts";
import { mayRead, mayWrite } from "../core/layout/visible.ts";
import { type Access, allows, type User } from "../core/site/access.ts";
import { READ_ONLY_HEADER } from "../core/wire/headers.ts";

/** What the portal's routes know about a request. */
export interface PortalEnv {
  Bindings: {
    /** From `Deno.serve`. The server's own requests carry that of the visitor. */
    remoteAddr?: Deno.Addr;
    /** The host wants pages gzipped. Left to itself, Deno would choose brotli, at three times the cost. */
    compressesPages?: boolean;
    /** The server itself asks for a layout or definition, and wants the file as it is written. */
    wantsSource?: boolean;
    /** On the server's own requests: whom the page is for. */
    visitor?: Visitor;
    /** The site's own code asks, and must not be answered by itself. */
    skipsOwnRoutes?: boolean;
  };
  Variables: {
    /** The path below the site's base, still percent-encoded: `/svc/customer/rows`. */
    sitePath: string;
    resourceRules?: ResourceRules;
    user?: User;
    /** The visitor's token from the login provider. Only upstreams get it. */
    accessToken?: string;
    /** For someone who is not signed in: where they can, without leaving the page they are on. */
    signInURL?: string;
  };
}

export type Visitor = Pick<PortalEnv["Variables"], "user" | "accessToken">;

export type PortalContext = Context<PortalEnv>;

/** A refusal in the shape that views show: `error` for the view, `errors` for its fields. */
export function refuse(
  c: PortalContext,
  status: ContentfulStatusCode,
  error: string,
  errors?: Record<string, string>,
): Response {
  return c.json({ error, errors }, status);
}

export function isRead(method: string): boolean {
  return method === "GET" || method === "HEAD";
}

/**
 * The 401 or 403 that this request gets under a resource's `access`, if any. A resource that states
 * none is guarded by its views; `home` is its own path.
 */
export function refusalUnder(
  access: Access | undefined,
  c: PortalContext,
  home?: string,
): Response | undefined {
  if (!access) return refusalByViews(c, home);
  return refusalUnless(c, (kind) => allows(access[kind], c.get("user")));
}

/** Whether the visitor may read or write the resource at `home`, whatever this request is for. */
export function mayUse(
  c: PortalContext,
  kind: "read" | "write",
  access: Access | undefined,
  home: string,
): boolean {
  return access ? allows(access[kind], c.get("user")) : viewsAdmit(c, kind, home);
}

/** One view that admits the visitor is enough, and so is having no view at all. */
function viewsAdmit(c: PortalContext, kind: keyof Access, path: string): boolean {
  const admits = kind === "read" ? mayRead : mayWrite;
  return c.get("resourceRules")?.usesOf(path)?.some((use) => admits(use, c.get("user"))) ?? true;
}

/** Refuses a resource that layouts show, unless one of its views admits the visitor. */
export function refusalByViews(c: PortalContext, home?: string): Response | undefined {
  const paths = [c.get("sitePath"), ...home ? [home] : []];
  return refusalUnless(c, (kind) => paths.every((path) => viewsAdmit(c, kind, path)));
}

/** Also marks the reply to someone who may only read, so that views offer them no write. */
function refusalUnless(
  c: PortalContext,
  may: (kind: keyof Access) => boolean,
): Response | undefined {
  const kind = isRead(c.req.method) ? "read" : "write";
  if (!may(kind)) return forbid(c);
  // Hono carries the headers of `c.res` over to whichever response takes its place.
  if (kind === "read" && !may("write")) c.res.headers.set(READ_ONLY_HEADER, "1");
}

export function forbid(c: PortalContext): Response {
  return c.get("user")
    ? refuse(c, 403, "You are not allowed to do this")
    : c.json({ error: "Sign in first", signInURL: c.get("signInURL") }, 401);
}

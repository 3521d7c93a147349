import type { MiddlewareHandler } from "hono";
import { signInURL } from "../../core/ui/account.tsx";
import type { PortalContext, PortalEnv, Visitor } from "../context.ts";
import { DONE_PATH } from "./addresses.ts";
import type { Identity, LoginMethod } from "./method.ts";

/** The parts of a page, which a browser may keep: none is shown again without its page. */
const PAGE_PARTS = ["image", "style", "script", "font"];

/** Tells the routes that follow who the visitor is, and keeps their replies to that visitor. */
export function identify(method: LoginMethod, base: string): MiddlewareHandler<PortalEnv> {
  const inNewTab = signInURL(base, base + DONE_PATH);

  return async (c, next) => {
    c.set("signInURL", inNewTab);
    if (c.env?.visitor) {
      adopt(c, c.env.visitor);
      return next();
    }
    const identity = await method.identify(c);
    adopt(c, { user: identity?.user, accessToken: identity?.accessToken });
    await next();
    if (!identity) return leadToSignIn(c, base);

    await identity.saveCookie?.();
    // Else Back would show it after the sign-out, and the next visitor might be served it.
    const mayBeKept = PAGE_PARTS.includes(c.req.header("sec-fetch-dest") ?? "");
    if (!mayBeKept || identity.saveCookie) c.res.headers.set("cache-control", "private, no-store");
    if (c.res.headers.get("content-type")?.startsWith("text/event-stream") && c.res.body) {
      c.res = new Response(c.res.body.pipeThrough(whileSignedIn(identity)), c.res);
    }
  };
}

function adopt(c: PortalContext, visitor: Visitor): void {
  c.set("user", visitor.user);
  c.set("accessToken", visitor.accessToken);
  c.env = { ...c.env, remoteAddr: c.env?.remoteAddr, visitor };
}

/** Someone who opens a link to a guarded file or export has no use for a refusal in JSON. */
function leadToSignIn(c: PortalContext, base: string): void {
  const opensLink = c.req.method === "GET" && c.req.header("sec-fetch-mode") === "navigate";
  if (!opensLink || c.res.status !== 401 || c.res.headers.has("www-authenticate")) return;
  const { pathname, search } = new URL(c.req.url);
  c.res = c.redirect(signInURL(base, pathname + search), 303);
}

/** A stream outlasts the request that was checked, so each event is checked again. */
function whileSignedIn({ holds }: Identity): TransformStream<Uint8Array, Uint8Array> {
  return new TransformStream({
    async transform(event, stream) {
      if (await holds().catch(() => false)) stream.enqueue(event);
      else stream.terminate();
    },
  });
}

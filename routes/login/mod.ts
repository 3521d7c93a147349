import { Hono, type MiddlewareHandler } from "hono";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import type { PortalParts } from "../../core/page/portal_parts.ts";
import { renderError } from "../../core/page/render_error.tsx";
import { securityPolicy } from "../../core/page/security_policy.ts";
import { Visit } from "../../core/page/visit.ts";
import type { Settings } from "../../core/site/settings.ts";
import { Failure } from "../../core/wire/failure.ts";
import type { PortalContext, PortalEnv } from "../context.ts";
import { Addresses } from "./addresses.ts";
import { LoginCookies } from "./cookies.ts";
import { addressOf, Failures } from "./failures.ts";
import { isRefusal, Provider } from "./provider.ts";
import { identify } from "./visitor.ts";

const HOUR = 3_600_000;
const ATTEMPT_MILLISECONDS = HOUR / 2;
const SIGNED_OUT_MILLISECONDS = 30 * 24 * HOUR;
const UNAVAILABLE = "Signing in is not possible just now";

/** Signing in and out, and `user` for the routes that follow. Nothing, if the site has no `auth`. */
export function loginRoutes(parts: PortalParts): Hono<PortalEnv> {
  const { site } = parts;
  const { auth, limits, basePath } = site.settings;
  const routes = new Hono<PortalEnv>();
  if (!auth) return routes;
  const provider = new Provider(site, auth);
  const addresses = new Addresses(site, auth);
  const cookies = new LoginCookies(site, auth, addresses);
  const failures = new Failures(limits.failedSignIns);
  const keepsTokens = wantsTokens(site.settings);

  /** An error page whose button tries again. */
  const fail = (c: PortalContext, status: ContentfulStatusCode, text: string, returnTo = "") => {
    const request = new Request(new URL(returnTo || `${basePath}/`, c.req.url));
    const visit = new Visit(parts, request, undefined, () => c.notFound());
    c.header("content-security-policy", securityPolicy(visit));
    return c.html(renderError(visit, new Failure(text, { status })), status);
  };

  const withinLimit: MiddlewareHandler<PortalEnv> = async (c, next) => {
    c.header("cache-control", "no-store");
    const seconds = failures.secondsToWait(addressOf(c, auth.addressHeader));
    if (!seconds) return await next();
    c.header("retry-after", String(seconds));
    return fail(c, 429, "Too many failed sign-ins. Try again in a few minutes");
  };

  routes.get("/auth/login", withinLimit, async (c) => {
    const returnTo = addresses.returnTo(c, c.req.query("return"));
    const asksAgain = await cookies.signedOut(c).read() ?? false;
    try {
      const { url, attempt } = await provider.start(addresses.callback(c), returnTo, asksAgain);
      cookies.dropOldAttempts(c);
      await cookies.attempt(c, attempt.state).write(attempt, Date.now() + ATTEMPT_MILLISECONDS);
      return c.redirect(url, 303);
    } catch (error) {
      provider.report("start a sign-in", error);
      return fail(c, 502, UNAVAILABLE, returnTo);
    }
  });

  routes.get("/auth/callback", withinLimit, async (c) => {
    const countFailure = () => failures.add(addressOf(c, auth.addressHeader));
    const state = c.req.query("state") ?? "";
    const attemptCookie = cookies.attempt(c, state);
    const attempt = await attemptCookie.read();
    if (attempt?.state !== state) {
      countFailure();
      return fail(c, 400, "This sign-in has expired, or was started in another browser");
    }
    attemptCookie.clear();
    try {
      const callback = new URL(addresses.callback(c) + new URL(c.req.url).search);
      const { user, tokens } = await provider.finish(callback, attempt);
      const until = Date.now() + auth.hours * HOUR;
      await cookies.signIn(c).write({ user, until, ...keepsTokens && { tokens } }, until);
      cookies.signedOut(c).clear();
      return c.redirect(attempt.returnTo, 303);
    } catch (error) {
      countFailure();
      provider.report("finish a sign-in", error);
      return isRefusal(error)
        ? fail(c, 403, "The sign-in was cancelled or refused", attempt.returnTo)
        : fail(c, 502, UNAVAILABLE, attempt.returnTo);
    }
  });

  routes.post("/auth/logout", async (c) => {
    cookies.signIn(c).clear();
    // Else a guarded start page would sign the visitor straight back in.
    await cookies.signedOut(c).write(true, Date.now() + SIGNED_OUT_MILLISECONDS);
    const atProvider = auth.signOutAtProvider &&
      await provider.signOutURL(addresses.startPage(c))
        .catch((error) => provider.report("sign out at the provider", error));
    return c.redirect(atProvider || `${basePath}/`, 303);
  });

  return routes.use(identify(cookies, provider));
}

function wantsTokens({ upstreams }: Settings): boolean {
  return Object.values(upstreams).flatMap(({ headers }) => Object.values(headers))
    .some((value) => value.includes("${user.token}"));
}

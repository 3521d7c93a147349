import { Hono, type MiddlewareHandler } from "hono";
import { SignOuts } from "../../../core/accounts/sign_outs.ts";
import type { ProviderSettings } from "../../../core/site/auth_settings.ts";
import type { Settings } from "../../../core/site/settings.ts";
import type { Database } from "../../../core/store/database.ts";
import type { PortalContext, PortalEnv } from "../../context.ts";
import { addressOf, TOO_MANY } from "../failures.ts";
import { endOfSignIn, type LoginMethod, type LoginParts } from "../method.ts";
import { LoginCookies } from "./cookies.ts";
import { identifier } from "./identify.ts";
import { isRefusal, Provider, type SignIn } from "./provider.ts";
import { rolesToKeep } from "./roles.ts";

const ATTEMPT_MILLISECONDS = 30 * 60_000;
const SIGNED_OUT_MILLISECONDS = 30 * 24 * 3_600_000;
/** nginx, as it comes, has 4 kB for all the headers of a reply. */
const SAFE_COOKIE_BYTES = 3500;
const UNAVAILABLE = "Signing in is not possible just now";

/** Signing in at an OpenID Connect provider. With a database, signing out voids the cookie. */
export function providerLogin(
  { site, addresses, failures, pages }: LoginParts,
  auth: ProviderSettings,
  database?: Database,
): LoginMethod {
  const routes = new Hono<PortalEnv>();
  const provider = new Provider(site, auth);
  const cookies = new LoginCookies(site, auth, addresses);
  const signOuts = database && new SignOuts(database);
  const keepsTokens = wantsTokens(site.settings);

  const withinLimit: MiddlewareHandler<PortalEnv> = async (c, next) => {
    c.header("cache-control", "no-store");
    const seconds = failures.secondsToWait(addressOf(c, auth.addressHeader));
    if (!seconds) return await next();
    c.header("retry-after", String(seconds));
    return pages.fail(c, 429, TOO_MANY);
  };

  async function keep(c: PortalContext, signIn: SignIn): Promise<void> {
    const bytes = await cookies.signIn(c).write(signIn, signIn.until);
    if (bytes <= SAFE_COOKIE_BYTES) return;
    const message = `Found a login cookie of ${bytes} bytes. A proxy in front must admit such ` +
      "headers: for nginx, raise proxy_buffer_size and large_client_header_buffers";
    site.log({ level: "warning", message });
  }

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
      return pages.fail(c, 502, UNAVAILABLE, returnTo);
    }
  });

  routes.get("/auth/callback", withinLimit, async (c) => {
    const countFailure = () => failures.add(addressOf(c, auth.addressHeader));
    const state = c.req.query("state") ?? "";
    const attemptCookie = cookies.attempt(c, state);
    const attempt = await attemptCookie.read();
    if (attempt?.state !== state) {
      countFailure();
      return pages.fail(c, 400, "This sign-in has expired, or was started in another browser");
    }
    attemptCookie.clear();
    try {
      const callback = new URL(addresses.callback(c) + new URL(c.req.url).search);
      const { user, tokens } = await provider.finish(callback, attempt);
      await keep(c, {
        user: { ...user, roles: await rolesToKeep(site, user.roles) },
        until: endOfSignIn(auth),
        ...keepsTokens && { tokens },
      });
      cookies.signedOut(c).clear();
      return c.redirect(attempt.returnTo, 303);
    } catch (error) {
      countFailure();
      provider.report("finish a sign-in", error);
      return isRefusal(error)
        ? pages.fail(c, 403, "The sign-in was cancelled or refused", attempt.returnTo)
        : pages.fail(c, 502, UNAVAILABLE, attempt.returnTo);
    }
  });

  routes.post("/auth/logout", async (c) => {
    const signIn = await cookies.signIn(c).read();
    cookies.signIn(c).clear();
    // Else a guarded start page would sign the visitor straight back in.
    await cookies.signedOut(c).write(true, Date.now() + SIGNED_OUT_MILLISECONDS);
    if (signIn) await signOuts?.add(signIn);
    const atProvider = auth.signOutAtProvider &&
      await provider.signOutURL(addresses.startPage(c))
        .catch((error) => provider.report("sign out at the provider", error));
    return c.redirect(atProvider || `${site.settings.basePath}/`, 303);
  });

  return { routes, identify: identifier(cookies, provider, signOuts) };
}

function wantsTokens({ upstreams }: Settings): boolean {
  return Object.values(upstreams).flatMap(({ headers }) => Object.values(headers))
    .some((value) => value.includes("${user.token}"));
}

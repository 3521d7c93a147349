import { getCookie } from "hono/cookie";
import { SetupError } from "../../../core/config/problem.ts";
import type { ProviderSettings } from "../../../core/site/auth_settings.ts";
import { fillFromEnv } from "../../../core/site/environment.ts";
import type { Site } from "../../../core/site/site.ts";
import type { PortalContext } from "../../context.ts";
import type { Addresses } from "../addresses.ts";
import type { Attempt, SignIn } from "./provider.ts";
import { Seal, SealedCookie } from "./sealed_cookie.ts";

const SHORTEST_SECRET = 32;
const ATTEMPT_PREFIX = "topspin-attempt-";
const MAX_ATTEMPTS = 4;

/** All that the portal remembers about signing in. It is in the browser, so any instance will do. */
export class LoginCookies {
  readonly #base: string;
  readonly #signIn: Seal<SignIn>;
  readonly #attempt: Seal<Attempt>;
  readonly #signedOut: Seal<true>;

  constructor(site: Site, auth: ProviderSettings, private readonly addresses: Addresses) {
    const secret = fillFromEnv(auth.cookieSecret, site.env, "auth.cookieSecret");
    if (secret.length < SHORTEST_SECRET) {
      throw new SetupError(
        `Cannot start: found ${secret.length} characters in ${auth.cookieSecret}, wanted ` +
          `${SHORTEST_SECRET} or more, such as "openssl rand -base64 32" prints`,
      );
    }
    this.#base = site.settings.basePath;
    // Two portals may share a secret; a role in one must mean nothing in the other.
    const portal = fillFromEnv(`${auth.issuer} ${auth.clientId} ${this.#base}`, site.env, "auth");
    this.#signIn = new Seal(secret, `sign-in ${portal}`);
    this.#attempt = new Seal(secret, `attempt ${portal}`);
    this.#signedOut = new Seal(secret, `signed out ${portal}`);
  }

  signIn(c: PortalContext): SealedCookie<SignIn> {
    const { name, ...options } = this.addresses.loginCookie(c, "login");
    return new SealedCookie(c, name, this.#signIn, options);
  }

  /** One cookie for each attempt, so that several tabs can sign in at once. */
  attempt(c: PortalContext, state: string): SealedCookie<Attempt> {
    return this.#forAuthRoutes(c, ATTEMPT_PREFIX + state.slice(0, 12), this.#attempt);
  }

  /** Leaves room for one more attempt. Browsers list their oldest cookies first. */
  dropOldAttempts(c: PortalContext): void {
    const names = Object.keys(getCookie(c)).filter((name) => name.startsWith(ATTEMPT_PREFIX));
    for (const name of names.slice(0, 1 - MAX_ATTEMPTS)) {
      this.#forAuthRoutes(c, name, this.#attempt).clear();
    }
  }

  /** There from signing out until the next sign-in. */
  signedOut(c: PortalContext): SealedCookie<true> {
    return this.#forAuthRoutes(c, "topspin-signed-out", this.#signedOut);
  }

  #forAuthRoutes<T>(c: PortalContext, name: string, seal: Seal<T>): SealedCookie<T> {
    const options = { path: `${this.#base}/auth/`, secure: this.addresses.isSecure(c) };
    return new SealedCookie(c, name, seal, options);
  }
}

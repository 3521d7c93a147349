import type { Hono } from "hono";
import type { User } from "../../core/site/access.ts";
import type { AuthSettings } from "../../core/site/auth_settings.ts";
import type { Site } from "../../core/site/site.ts";
import type { PortalContext, PortalEnv } from "../context.ts";
import type { Addresses } from "./addresses.ts";
import type { Failures } from "./failures.ts";
import type { LoginPages } from "./pages/mod.tsx";

/** A way to sign in: accounts, or a provider. */
export interface LoginMethod {
  /** Everything below `auth/`. */
  routes: Hono<PortalEnv>;
  /** Whom the request's cookie stands for. */
  identify(c: PortalContext): Promise<Identity | undefined>;
}

export interface Identity {
  user: User;
  accessToken?: string;
  /** Whether the visitor is still signed in, with the same roles. */
  holds(): Promise<boolean>;
  /** To be called once there is a response. */
  saveCookie?(): Promise<unknown>;
}

/** What both ways are built on. */
export interface LoginParts {
  site: Site;
  addresses: Addresses;
  failures: Failures;
  pages: LoginPages;
}

export function endOfSignIn({ hours }: AuthSettings): number {
  return Date.now() + Math.ceil(hours * 3_600_000);
}

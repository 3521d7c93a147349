import type { AuthSettings } from "../../core/site/auth_settings.ts";
import { addressFrom } from "../../core/site/environment.ts";
import type { Site } from "../../core/site/site.ts";
import type { PortalContext } from "../context.ts";

/** Where a sign-in in a second tab ends, while the first holds what was typed. */
export const DONE_PATH = "/auth/done";

/** It must fit in the attempt's cookie. */
const LONGEST_RETURN = 1500;

/** The portal's addresses as the visitor's browser knows them. */
export class Addresses {
  readonly #base: string;
  readonly #origin?: string;

  constructor(site: Site, auth: AuthSettings) {
    this.#base = site.settings.basePath;
    this.#origin = auth.origin && addressFrom(auth.origin, site.env, "auth.origin").origin;
  }

  isSecure(c: PortalContext): boolean {
    return this.#originOf(c).startsWith("https:");
  }

  startPage(c: PortalContext): string {
    return `${this.#originOf(c)}${this.#base}/`;
  }

  /** The name and options of the cookie that says who is signed in. */
  loginCookie(c: PortalContext, kind: string): { name: string; path: string; secure: boolean } {
    const secure = this.isSecure(c);
    // The prefix keeps a neighbouring subdomain from planting its own; it requires the root path.
    const prefix = secure && !this.#base ? "__Host-" : "";
    const name = `${prefix}topspin-${kind}${this.#base.replaceAll("/", "-")}`;
    return { name, path: `${this.#base}/`, secure };
  }

  callback(c: PortalContext): string {
    return `${this.startPage(c)}auth/callback`;
  }

  /** The rooted URL to come back to: the wanted one if it is a place in the portal. */
  returnTo(c: PortalContext, wanted = ""): string {
    if ([DONE_PATH, "/auth/password"].some((path) => wanted === this.#base + path)) return wanted;
    const start = this.startPage(c);
    const url = URL.parse(wanted, start);
    const isInside = url?.href.startsWith(start) && !url.href.startsWith(`${start}auth/`) &&
      !url.pathname.startsWith("//") && url.href.length <= LONGEST_RETURN;
    return url && isInside ? url.href.slice(url.origin.length) : `${this.#base}/`;
  }

  #originOf({ req }: PortalContext): string {
    if (this.#origin) return this.#origin;
    const { origin, host } = new URL(req.url);
    return req.header("x-forwarded-proto")?.startsWith("https") ? `https://${host}` : origin;
  }
}

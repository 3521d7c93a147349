import { isDeepStrictEqual } from "node:util";
import { deleteCookie, getCookie, setCookie } from "hono/cookie";
import type { Account } from "../../../core/accounts/accounts.ts";
import type { Sessions } from "../../../core/accounts/sessions.ts";
import type { PortalContext } from "../../context.ts";
import type { Addresses } from "../addresses.ts";
import type { Identity } from "../method.ts";

/** The browser's side of a session: a random token, so that no secret has to be set up. */
export class SessionCookie {
  constructor(private readonly sessions: Sessions, private readonly addresses: Addresses) {}

  async identify(c: PortalContext): Promise<Identity | undefined> {
    const token = getCookie(c, this.#cookie(c).name);
    const user = token && await this.sessions.userOf(token);
    if (!user) return undefined;
    const holds = async () => isDeepStrictEqual(await this.sessions.userOf(token), user);
    return { user, holds };
  }

  async start(c: PortalContext, account: Account, until: number): Promise<void> {
    const { name, ...options } = this.#cookie(c);
    const before = getCookie(c, name);
    if (before) await this.sessions.end(before);
    const maxAge = Math.max(0, Math.ceil((until - Date.now()) / 1000));
    const token = await this.sessions.start(account, until);
    setCookie(c, name, token, { ...options, httpOnly: true, sameSite: "Lax", maxAge });
  }

  async end(c: PortalContext): Promise<void> {
    const { name, ...options } = this.#cookie(c);
    const token = deleteCookie(c, name, options);
    if (token) await this.sessions.end(token);
  }

  #cookie(c: PortalContext): ReturnType<Addresses["loginCookie"]> {
    return this.addresses.loginCookie(c, "account");
  }
}

import type { MiddlewareHandler } from "hono";
import type { PortalContext, PortalEnv, Visitor } from "../context.ts";
import type { LoginCookies } from "./cookies.ts";
import type { Provider } from "./provider.ts";
import { Renewals } from "./renewals.ts";

/** Sets `user` and `accessToken` from the login cookie, and renews a token that is due. */
export function identify(cookies: LoginCookies, provider: Provider): MiddlewareHandler<PortalEnv> {
  const renewals = new Renewals(provider);

  return async (c, next) => {
    const serve = (visitor: Visitor) => {
      adopt(c, visitor);
      return next();
    };
    if (c.env?.visitor) return serve(c.env.visitor);
    const cookie = cookies.signIn(c);
    const signIn = await cookie.read();
    if (!signIn?.tokens) return serve({ user: signIn?.user });

    const tokens = await renewals.current(signIn.tokens);
    await serve(tokens ? { user: signIn.user, accessToken: tokens.access } : {});
    if (!tokens || tokens.renewAt === signIn.tokens.renewAt) return;
    await cookie.write({ ...signIn, tokens }, signIn.until);
    c.header("cache-control", "no-store");
  };
}

function adopt(c: PortalContext, visitor: Visitor): void {
  c.set("user", visitor.user);
  c.set("accessToken", visitor.accessToken);
  c.env = { ...c.env, remoteAddr: c.env?.remoteAddr, visitor };
}

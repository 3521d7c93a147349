import type { SignOuts } from "../../../core/accounts/sign_outs.ts";
import type { LoginMethod } from "../method.ts";
import type { LoginCookies } from "./cookies.ts";
import type { Provider } from "./provider.ts";
import { Renewals } from "./renewals.ts";

/** Reads the login cookie, and renews a token that is due. */
export function identifier(
  cookies: LoginCookies,
  provider: Provider,
  signOuts?: SignOuts,
): LoginMethod["identify"] {
  const renewals = new Renewals(provider);

  return async (c) => {
    const cookie = cookies.signIn(c);
    const signIn = await cookie.read();
    if (!signIn) return undefined;
    const { user, until } = signIn;
    const holds = async () => Date.now() < until && !await signOuts?.has(signIn);
    if (await signOuts?.has(signIn)) return undefined;
    if (!signIn.tokens) return { user, holds };

    const tokens = await renewals.current(signIn.tokens);
    const isRenewed = tokens?.renewAt !== signIn.tokens.renewAt;
    const saveCookie = isRenewed ? () => cookie.write({ ...signIn, tokens }, until) : undefined;
    return tokens && { user, accessToken: tokens.access, holds, saveCookie };
  };
}

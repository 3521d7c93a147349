import { TOKEN_COOKIES, tokensIn } from "../islands/security2/tokens.ts";
import type { Settings } from "../core/site/settings.ts";

/**
 * The mount of the PoNG backend whose sign-in pong-security2 handles: the upstream that supplies
 * the layouts, else the only one that speaks `pong-2`. No other may see the visitor's tokens.
 */
export function pongBackendOf({ upstreams, dialect }: Settings): string | undefined {
  const mounts = Object.keys(upstreams)
    .filter((mount) => (upstreams[mount].dialect ?? dialect) === "pong-2");
  const forLayouts = ["/svc/layout", "/svc", "/"].find((mount) => mounts.includes(mount));
  return forLayouts ?? (mounts.length === 1 ? mounts[0] : undefined);
}

/** Adds the tokens in the visitor's cookies as PoNG sends them: in two headers, and as cookies. */
export function addPongTokens(headers: Headers, cookies: string): void {
  const { accessToken, idToken } = tokensIn(cookies) ?? {};
  if (accessToken && !headers.has("authorization")) {
    headers.set("authorization", `Bearer ${accessToken}`);
  }
  if (accessToken && idToken) headers.set("id-jwt", idToken);
  const pairs = [
    headers.get("cookie"),
    accessToken && `${TOKEN_COOKIES.accessToken}=${accessToken}`,
    idToken && `${TOKEN_COOKIES.idToken}=${idToken}`,
  ].filter(Boolean);
  if (pairs.length) headers.set("cookie", pairs.join("; "));
}

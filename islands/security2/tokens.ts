/** Where pong-security2 keeps a visitor's tokens. Sites' scripts and backends know these names. */
export const TOKEN_COOKIES = { accessToken: "pongSec2XsTkn", idToken: "pongSec2IdTkn" } as const;

export type Tokens = Record<keyof typeof TOKEN_COOKIES, string | null>;

/** The tokens in a `Cookie` header or in `document.cookie`, if there are any. */
export function tokensIn(cookies: string): Tokens | null {
  const read = (name: string) => cookies.match(`(?:^|; *)${name}=([!-:<-~]+)`)?.[1] ?? null;
  const [accessToken, idToken] = [TOKEN_COOKIES.accessToken, TOKEN_COOKIES.idToken].map(read);
  return accessToken || idToken ? { accessToken, idToken } : null;
}

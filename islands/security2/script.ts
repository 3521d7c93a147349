import { TOKEN_COOKIES, type Tokens } from "./tokens.ts";

const TOKEN_SECONDS = 2 * 60 * 60;

type Answer = (user: unknown, error?: { statusText?: string } | null) => void;

/** The globals that the site's `moduleJS` defines, and the one that it may call. */
export interface SiteScript {
  mSec_Login(param: object): void;
  mSec_Logout?(param: object): void;
  mSec_ChangePassword?(param: object, email: unknown): void;
  mSec_isAuthenticated(param: object, tokens: Tokens | null, answer: Answer): void;
  mSec_getUserId?(user: unknown): unknown;
  mSec_getAccessTokenFrmURL?(): string | false | undefined;
  mSec_getIdTokenfromURL?(): string | false | undefined;
  sec2Logout(): void;
}

export const script = globalThis as unknown as SiteScript;

/** Whether the page's address brought tokens, which are then kept. */
export function keepTokensFromURL(base: string): boolean {
  const accessToken = script.mSec_getAccessTokenFrmURL?.() || null;
  const idToken = script.mSec_getIdTokenfromURL?.() || null;
  if (!accessToken && !idToken) return false;
  writeTokens(base, { accessToken, idToken });
  return true;
}

export function eraseTokens(base: string): void {
  writeTokens(base, { accessToken: null, idToken: null });
}

function writeTokens(base: string, tokens: Tokens): void {
  const secure = location.protocol === "https:" ? "; Secure" : "";
  for (const key of ["accessToken", "idToken"] as const) {
    const value = tokens[key]?.replace(/[^!-:<-~]/g, encodeURIComponent) ?? "";
    document.cookie = `${TOKEN_COOKIES[key]}=${value}; Path=${base || "/"}; ` +
      `Max-Age=${value ? TOKEN_SECONDS : 0}; SameSite=Lax${secure}`;
  }
}

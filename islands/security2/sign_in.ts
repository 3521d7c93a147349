import { signal } from "@preact/signals";
import { Failure, safeURL, type View } from "topspin/island";
import { tokensIn } from "./tokens.ts";
import { eraseTokens, keepTokensFromURL, script } from "./script.ts";

/** Time for the site's script to leave for its provider. */
const LEAVING_MILLISECONDS = 1000;

export interface Settings {
  moduleJS: string;
  requireJS: string[];
  loginRedirect?: string;
  checkLoginInterval: number;
  userPages: Record<string, string>;
  authDomain?: string;
  registerURL?: string;
  resetPasswordURL?: string;
  changePasswordURL?: string;
}

/** Who is signed in, in the word of the site's script. */
export class SignIn {
  /** `undefined` until it is known, and `null` for no one. */
  readonly visitor = signal<{ id: string; user: unknown } | null>();
  #isSigningOut = false;

  constructor(
    private readonly view: View,
    private readonly settings: Settings,
    private readonly param: object,
  ) {}

  /** Gives the function that stops the checks. */
  start(): (() => void) | undefined {
    const { moduleJS, loginRedirect = "", checkLoginInterval } = this.settings;
    if (!script.mSec_Login || !script.mSec_isAuthenticated) {
      throw new Failure(this.view.t("Cannot sign in: {file} did not load", { file: moduleJS }));
    }
    script.sec2Logout = () => this.signOut();
    if (keepTokensFromURL(this.#base)) {
      // Replaced, so that the tokens do not stay in the history.
      history.replaceState(null, "", location.pathname);
      const next = new URL(safeURL(this.view.url(loginRedirect)) ?? "", location.href);
      location.replace(next);
      if (next.hash && next.href === location.href) location.reload();
      return;
    }
    if (!tokensIn(document.cookie)) this.visitor.value = null;
    this.#check();
    if (!checkLoginInterval) return;
    const timer = setInterval(() => this.#check(), checkLoginInterval);
    return () => clearInterval(timer);
  }

  signOut(): void {
    // The script's own sign-out may call `sec2Logout`.
    if (this.#isSigningOut) return;
    this.#isSigningOut = true;
    eraseTokens(this.#base);
    this.visitor.value = null;
    // What the page shows was loaded with the tokens.
    const reload = setTimeout(() => location.reload(), LEAVING_MILLISECONDS);
    addEventListener("beforeunload", () => clearTimeout(reload));
    script.mSec_Logout?.(this.param);
  }

  #check(): void {
    const tokens = tokensIn(document.cookie);
    script.mSec_isAuthenticated(this.param, tokens, (user, error) => {
      if (this.#isSigningOut) return;
      const id = user ? String(script.mSec_getUserId?.(user) ?? "") : undefined;
      if (id === "?" || error?.statusText === "Unauthorized") {
        eraseTokens(this.#base);
        this.visitor.value = null;
        if (tokens && !tokensIn(document.cookie)) location.reload();
      } else if (id !== undefined) this.visitor.value = { id, user };
      // A provider that cannot be reached has signed no one out.
      else if (!error || !this.visitor.peek()) this.visitor.value = null;
    });
  }

  get #base(): string {
    return this.view.page.info.base;
  }
}

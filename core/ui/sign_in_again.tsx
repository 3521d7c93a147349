import type { VNode } from "preact";
import { valueAt } from "../data/values.ts";
import { useView } from "../view/hooks.ts";
import { safeURL } from "../wire/url.ts";

/** Where to sign in, if a request has failed for want of that. */
export function signInURLOf(error: unknown): string | undefined {
  return safeURL(valueAt(error, "data.signInURL"));
}

/** It opens a new tab, so that this one keeps what was typed. */
export function SignInAgain({ url }: { url: string }): VNode {
  return <a href={url} target="_blank">{useView().t("Sign in again")}</a>;
}

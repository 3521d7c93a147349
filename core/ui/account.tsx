import type { VNode } from "preact";
import type { User } from "../site/access.ts";
import type { AuthSettings } from "../site/auth_settings.ts";
import { useView } from "../view/hooks.ts";

/** Who is signed in, and what they can do about it. */
export interface AccountState {
  user?: User;
  /** Whether Topspin keeps the password, as opposed to a provider. */
  hasPassword: boolean;
}

export function accountOf(auth: AuthSettings | undefined, user?: User): AccountState | undefined {
  return auth && { user, hasPassword: Boolean(auth.accounts) };
}

export function Account({ user, hasPassword }: AccountState): VNode {
  const view = useView();
  const { base } = view.page.info;
  const here = view.link({});
  if (!user) return <a class="account button" href={signInURL(base, here)}>{view.t("Sign in")}</a>;
  return (
    <form class="account" method="post" action={`${base}/auth/logout`}>
      <span>{user.name}</span>
      {hasPassword && (
        <a href={`${base}/auth/password?return=${encodeURIComponent(here)}`}>
          {view.t("Change password")}
        </a>
      )}
      <button type="submit">{view.t("Sign out")}</button>
    </form>
  );
}

export function signInURL(base: string, returnTo: string): string {
  return `${base}/auth/login?return=${encodeURIComponent(returnTo)}`;
}

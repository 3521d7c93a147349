import { Hono } from "hono";
import { Accounts } from "../../../core/accounts/accounts.ts";
import { Attempts } from "../../../core/accounts/attempts.ts";
import { hashPassword, hasUsableLength } from "../../../core/accounts/password.ts";
import { Sessions } from "../../../core/accounts/sessions.ts";
import { signInURL } from "../../../core/ui/account.tsx";
import type { AuthSettings } from "../../../core/site/auth_settings.ts";
import type { Database } from "../../../core/store/database.ts";
import type { PortalContext, PortalEnv } from "../../context.ts";
import { TOO_MANY } from "../failures.ts";
import { endOfSignIn, type LoginMethod, type LoginParts } from "../method.ts";
import { PasswordChanged, PasswordForm, type Problem, SignInForm } from "./forms.tsx";
import { passwordCheck } from "./password_check.ts";
import { SessionCookie } from "./session_cookie.ts";

/** Signing in by name and password, and changing that password. */
export function accountLogin(
  parts: LoginParts,
  auth: AuthSettings,
  database: Database,
): LoginMethod {
  const { site: { settings: { basePath } }, addresses, pages } = parts;
  const accounts = new Accounts(database);
  const session = new SessionCookie(new Sessions(database), addresses);
  const check = passwordCheck(parts, accounts, new Attempts(database));
  const returnOf = (c: PortalContext) => addresses.returnTo(c, c.req.query("return"));
  const routes = new Hono<PortalEnv>();

  routes.on(["GET", "POST"], "/auth/login", async (c) => {
    const show = async (name?: string, problem?: Problem) => {
      const form = <SignInForm {...{ name, problem }} hasNoAccount={await accounts.isEmpty()} />;
      return pages.show(c, "Sign in", form, problem?.status);
    };
    if (c.req.method !== "POST") return show();
    const { username, password } = await fieldsOf(c, ["username", "password"]);
    const { account, secondsToWait } = await check(c, username, password);
    if (!account) {
      return show(username, refusal(c, secondsToWait, "The user name or the password is wrong"));
    }
    await session.start(c, account, endOfSignIn(auth));
    return c.redirect(returnOf(c), 303);
  });

  routes.on(["GET", "POST"], "/auth/password", async (c) => {
    const user = (await session.identify(c))?.user;
    if (!user) return c.redirect(signInURL(basePath, `${basePath}/auth/password`), 303);
    const back = returnOf(c);
    const show = (problem?: Problem) =>
      pages.show(
        c,
        "Change password",
        <PasswordForm {...{ user, back, problem }} />,
        problem?.status,
      );
    if (c.req.method !== "POST") {
      const isDone = c.req.query("changed") !== undefined;
      return isDone ? pages.show(c, "Password changed", <PasswordChanged back={back} />) : show();
    }
    const { current, password, repeated } = await fieldsOf(c, ["current", "password", "repeated"]);
    const unusable = problemWith(password, repeated);
    if (unusable) return show({ status: 422, text: unusable });
    const { account, secondsToWait } = await check(c, user.id, current);
    if (!account) return show(refusal(c, secondsToWait, "The current password is wrong"));
    const passwordHash = await hashPassword(password);
    await accounts.change(user.id, { passwordHash });
    await session.start(c, { user, passwordHash }, endOfSignIn(auth));
    return c.redirect(`${basePath}/auth/password?changed&return=${encodeURIComponent(back)}`, 303);
  });

  routes.post("/auth/logout", async (c) => {
    await session.end(c);
    return c.redirect(`${basePath}/`, 303);
  });

  // Password managers look here for the form.
  routes.get("/.well-known/change-password", (c) => c.redirect(`${basePath}/auth/password`));

  return { routes, identify: (c) => session.identify(c) };
}

/** Anything that is no text counts as empty. */
async function fieldsOf<Name extends string>(
  c: PortalContext,
  names: Name[],
): Promise<Record<Name, string>> {
  const form = await c.req.raw.formData().catch(() => new FormData());
  const textOf = (value: unknown) => typeof value === "string" ? value.slice(0, 2000) : "";
  const texts = names.map((name) => [name, textOf(form.get(name))]);
  return Object.fromEntries(texts);
}

function refusal(c: PortalContext, secondsToWait: number | undefined, wrong: string): Problem {
  if (!secondsToWait) return { status: 403, text: wrong };
  c.header("retry-after", String(secondsToWait));
  return { status: 429, text: TOO_MANY };
}

function problemWith(password: string, repeated: string): string | undefined {
  if (!hasUsableLength(password)) return "A password needs {least} to {most} characters";
  return password === repeated ? undefined : "The new passwords differ";
}

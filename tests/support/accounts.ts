import { Accounts } from "../../core/accounts/accounts.ts";
import { openLoginDatabase } from "../../core/accounts/open.ts";
import { hashPassword } from "../../core/accounts/password.ts";
import { openSite } from "../../core/site/site.ts";
import { Visitor } from "./login.ts";
import { startPortal } from "./portal.ts";

export const PASSWORD = "a long enough password";

/** Works on a site's accounts through a connection of its own, as the `user` command does. */
export async function withAccounts(folder, env, work) {
  const database = await openLoginDatabase(
    openSite(folder, { env: (name) => env[name], log() {} }),
  );
  try {
    return await work(new Accounts(database), database);
  } finally {
    await database.close();
  }
}

/** Adds `{ name: roles }`, each with `PASSWORD` at a cost that suits a test. */
export function addAccounts(folder, users, env = {}) {
  return withAccounts(folder, env, async (accounts) => {
    for (const [id, roles] of Object.entries(users)) {
      const passwordHash = await hashPassword(PASSWORD, { ln: 4, r: 8, p: 1 });
      await accounts.add({ user: { id, name: id, roles }, passwordHash });
    }
  });
}

/** `startPortal`, for a site with these accounts. */
export async function startWithAccounts(files, users, options = {}) {
  const settings = { auth: { accounts: true }, ...files["site.json"] };
  const portal = await startPortal({ ...files, "site.json": settings }, options);
  await addAccounts(portal.site.path, users, options.env);
  return portal;
}

export async function signedInAs(portal, username, base = "") {
  const visitor = new Visitor();
  const reply = await visitor.post(portal, `${base}/auth/login`, { username, password: PASSWORD });
  if (reply.status !== 303) throw new Error(`Cannot sign in as ${username}: ${reply.status}`);
  return visitor;
}

/** In a browser that shows the sign-in page. */
export async function enterAccount(page, name) {
  await page.getByLabel("User name").fill(name);
  await page.getByLabel("Password").fill(PASSWORD);
  await page.getByRole("button", { name: "Sign in" }).click();
}

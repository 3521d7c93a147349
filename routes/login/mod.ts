import { Hono } from "hono";
import { openLoginDatabase } from "../../core/accounts/open.ts";
import type { LoadedPortal } from "../../core/page/loaded_portal.ts";
import type { Visit } from "../../core/page/visit.ts";
import { type AuthSettings, hasProvider } from "../../core/site/auth_settings.ts";
import type { Database } from "../../core/store/database.ts";
import { UnavailableError } from "../../core/store/refusal.ts";
import { type PortalContext, type PortalEnv, refuse } from "../context.ts";
import { Addresses, DONE_PATH } from "./addresses.ts";
import { Failures } from "./failures.ts";
import type { LoginMethod, LoginParts } from "./method.ts";
import { LoginPages } from "./pages/mod.tsx";
import { identify } from "./visitor.ts";

const NO_DATABASE = "The database is not available just now. Try again shortly";

export interface Login {
  /** Signing in and out, and `user` for the routes that follow. Empty if the site has no `auth`. */
  routes: Hono<PortalEnv>;
  /** Absent if the site has neither accounts nor both a provider and collections. */
  database?: Database;
  /** Closes the database, if login has opened it for itself. */
  close(): Promise<void>;
}

/** `shared` is the collections' database. */
export async function openLogin(
  portal: LoadedPortal,
  visitOf: (c: PortalContext) => Visit,
  shared?: Database,
): Promise<Login> {
  const { site } = portal;
  const { auth, limits, basePath } = site.settings;
  if (!auth) return { routes: new Hono(), close: () => Promise.resolve() };
  const pages = new LoginPages(portal, visitOf);
  const addresses = new Addresses(site, auth);
  const failures = new Failures(limits.failedSignIns);
  const { method, database } = await openMethod({ site, addresses, failures, pages }, auth, shared);

  const routes = new Hono<PortalEnv>()
    .route("/", method.routes)
    .use(identify(method, basePath))
    .get(DONE_PATH, (c) => pages.done(c))
    .onError((error, c) => {
      if (!(error instanceof UnavailableError)) throw error;
      site.log({ level: "error", message: `Cannot reach the database: ${error.message}` });
      c.header("retry-after", "2");
      const isForPeople = c.req.header("accept")?.includes("text/html");
      return isForPeople ? pages.fail(c, 503, NO_DATABASE) : refuse(c, 503, NO_DATABASE);
    });
  let closed: Promise<void> | undefined;
  const close = async () => await (closed ??= shared ? undefined : database?.close());
  return { routes, database, close };
}

async function openMethod(
  parts: LoginParts,
  auth: AuthSettings,
  shared?: Database,
): Promise<{ method: LoginMethod; database?: Database }> {
  if (hasProvider(auth)) {
    const { providerLogin } = await import("./provider/mod.ts");
    const database = shared && await openLoginDatabase(parts.site, shared);
    return { method: providerLogin(parts, auth, database), database };
  }
  const { accountLogin } = await import("./accounts/mod.tsx");
  const database = await openLoginDatabase(parts.site, shared);
  return { method: accountLogin(parts, auth, database), database };
}

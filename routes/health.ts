import { Hono } from "hono";
import type { Log } from "../core/site/site.ts";
import { type Collection, OUTDATED } from "../core/store/collection.ts";
import type { Database } from "../core/store/database.ts";
import type { PortalEnv } from "./context.ts";

const UNCACHED = { "cache-control": "no-store" };

/** `/healthz` says that the process runs, and `/readyz` that its database answers and fits its collections. */
export function healthRoutes(
  database: Database | undefined,
  collections: Collection[],
  log: Log,
): Hono<PortalEnv> {
  return new Hono<PortalEnv>()
    .get("/healthz", (c) => c.text("ok"))
    .get("/readyz", async (c) => {
      try {
        await database?.ping();
        if (!await collections[0]?.isOutdated()) return c.text("ok", 200, UNCACHED);
        log({ level: "error", message: OUTDATED });
        return c.text("The stored tables have changed", 503, UNCACHED);
      } catch (error) {
        log({ level: "error", message: `Cannot reach the database: ${(error as Error).message}` });
        return c.text("The database does not answer", 503, UNCACHED);
      }
    });
}

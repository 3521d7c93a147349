import { join } from "node:path";
import { SetupError } from "../../config/problem.ts";
import type { Site } from "../../site/site.ts";
import type { Database } from "../database.ts";

export const SQLITE_FILE = "data/topspin.sqlite";

/** The database of `DATABASE_URL`, else the site's SQLite file. Only that engine's code is loaded. */
export async function openDatabase(site: Site): Promise<Database> {
  const url = site.env("DATABASE_URL")?.trim();
  if (url && !/^postgres(ql)?:\/\//i.test(url)) {
    throw new SetupError('Cannot use DATABASE_URL: wanted a URL that starts with "postgres://"');
  }
  if (url) return (await import("../postgres.ts")).openPostgres(url, { log: site.log });
  if (site.env("DENO_DEPLOY")) {
    throw new SetupError(
      "Cannot keep collections in SQLite on Deno Deploy: an instance's files vanish with it. " +
        "Attach a PostgreSQL database to the app, which sets DATABASE_URL",
    );
  }
  return (await import("../sqlite.ts")).openSqlite(join(site.root, SQLITE_FILE));
}

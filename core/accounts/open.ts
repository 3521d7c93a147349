import type { Site } from "../site/site.ts";
import type { Database } from "../store/database.ts";
import { openStore } from "../store/store.ts";
import { createLoginTables } from "./tables.ts";

/** The site's database with the tables for login. Close it, unless it is the `shared` one. */
export async function openLoginDatabase(site: Site, shared?: Database): Promise<Database> {
  const database = shared ?? (await openStore(site, [])).database;
  try {
    await database.setUp(createLoginTables);
    return database;
  } catch (error) {
    if (!shared) await database.close();
    throw error;
  }
}

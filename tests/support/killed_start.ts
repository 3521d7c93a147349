// Prepares a site's tables, and is killed just after the nth statement that starts with some text.
import { openSite } from "../../core/site/site.ts";
import { findCollections } from "../../core/store/discover.ts";
import { openDatabase } from "../../core/store/engines/open.ts";
import { prepareTables } from "../../core/store/tables/setup.ts";

const [folder, DATABASE_URL, fatal, nth] = Deno.args;
const database = await openDatabase(openSite(folder, { env: (name) => ({ DATABASE_URL })[name] }));
let count = 0;
await database.setUp((query) =>
  prepareTables(
    async (sql, parameters) => {
      const rows = await query(sql, parameters);
      if (sql.startsWith(fatal) && ++count === Number(nth)) Deno.kill(Deno.pid, "SIGKILL");
      return rows;
    },
    database.engine,
    findCollections(folder).declared,
  )
);
await database.close();

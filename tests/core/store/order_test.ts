import { findCollections } from "../../../core/store/discover.ts";
import { readList } from "../../../core/store/read/list.ts";
import { Source } from "../../../core/store/read/source.ts";
import { openStore } from "../../../core/store/store.ts";
import { describeOnBothDatabases } from "../../support/collections.ts";
import { assertEquals, assertMatch, assertNotMatch, it } from "../../support/std.ts";

const FILES = {
  "svc/t/collection.json": {
    seed: "seed.json",
    fields: ["name", { id: "n", type: "number" }],
    filters: ["n", { id: "name", match: "equals" }, { id: "from", fields: ["n"], match: "min" }],
  },
  "svc/t/seed.json": Array.from(
    { length: 20_000 },
    (_, i) => ({ name: `n${i * 7919 % 20_011}`, n: i * 31 % 20_011 }),
  ),
};

describeOnBothDatabases("The queries of a list", (newSite, engine) => {
  /** How the database carries out each query of the table that these requests cause. */
  async function plansOf(requests) {
    await using site = await newSite(FILES);
    const declared = findCollections(site.path).declared;
    const { database, collections: [collection] } = await openStore(
      (await site.open()).site,
      declared,
    );
    const { table, session, model } = collection.source();
    const explain = engine === "SQLite" ? "EXPLAIN QUERY PLAN" : "EXPLAIN";
    const plans = [];
    const explaining = async (sql, parameters) => {
      if (sql.includes(table.sql)) {
        const steps = await database.query(`${explain} ${sql}`, parameters);
        plans.push(steps.map((step) => step.detail ?? step["QUERY PLAN"]).join("\n"));
      }
      return database.query(sql, parameters);
    };
    try {
      // PostgreSQL gathers its statistics by itself, but only a minute after a load.
      if (engine === "PostgreSQL") await database.query("ANALYZE");
      const source = new Source({ ...session, query: explaining }, model);
      for (const request of requests) await readList(source, request);
    } finally {
      await database.close();
    }
    return plans;
  }

  it("follow an index in every order, and neither sort nor count the table", async () => {
    const requests = ["id", "name", "n"].flatMap((sort) =>
      [false, true].flatMap((descending) =>
        [0, 19_990].map((offset) => (
          { valuesOf: () => [], sort, descending, page: { offset, limit: 10 } }
        ))
      )
    );
    const plans = await plansOf(requests);
    assertEquals(plans.length, requests.length);
    for (const plan of plans) {
      assertMatch(plan, /USING (COVERING )?INDEX|Index Scan/);
      assertNotMatch(plan, /TEMP B-TREE|Sort|Seq Scan on topspin_rows/);
    }
  });

  it("look up the rows of an equality or a range in the field's index", async () => {
    const requests = [["n", "31", "id"], ["name", "n7919", "id"], ["from", "19990", "n"]]
      .map(([filter, value, sort]) => ({
        valuesOf: (id) => id === filter ? [value] : [],
        sort,
        page: { offset: 0, limit: 10 },
      }));
    const plans = await plansOf(requests);
    assertEquals(plans.length, 2 * requests.length, "a count and a page for each");
    for (const plan of plans) {
      assertMatch(plan, /SEARCH .*INDEX topspin_by_|topspin_by_.*\n\s*Index Cond/);
    }
  });
});

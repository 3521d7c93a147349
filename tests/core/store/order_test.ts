import { readList } from "../../../core/store/reader.ts";
import { findCollections } from "../../../core/store/discover.ts";
import { shapeOf } from "../../../core/store/migrate.ts";
import { openDatabase } from "../../../core/store/store.ts";
import { Table } from "../../../core/store/table.ts";
import { describeOnBothDatabases } from "../../support/collections.ts";
import { assert, assertMatch, assertNotMatch, it } from "../../support/std.ts";

describeOnBothDatabases("The queries of a list", (newSite, engine) => {
  it("follow an index in every order, and neither sort nor count the table", async () => {
    await using site = await newSite({
      "svc/t/collection.json": { seed: "seed.json", fields: ["name", { id: "n", type: "number" }] },
      "svc/t/seed.json": Array.from(
        { length: 20_000 },
        (_, i) => ({ name: `n${i * 7919 % 20_011}`, n: i * 31 % 20_011 }),
      ),
    });
    const database = await openDatabase((await site.open()).site);
    const [{ name, definition }] = findCollections(site.path).declared;
    const table = new Table(name, shapeOf(definition));
    const plans = [];
    const explaining = async (sql, parameters) => {
      const explain = engine === "SQLite" ? "EXPLAIN QUERY PLAN" : "EXPLAIN";
      const steps = sql.includes(table.sql) &&
        await database.query(`${explain} ${sql}`, parameters);
      if (steps) plans.push(steps.map((step) => step.detail ?? step["QUERY PLAN"]).join("\n"));
      return database.query(sql, parameters);
    };
    try {
      for (const sort of ["id", "name", "n"]) {
        for (const descending of [false, true]) {
          for (const offset of [0, 19_990]) {
            const request = { valuesOf: () => [], sort, descending, page: { offset, limit: 10 } };
            await readList(explaining, table, definition, request);
          }
        }
      }
    } finally {
      await database.close();
    }
    assert(plans.length === 12, "one query of the table for each page");
    for (const plan of plans) {
      assertMatch(plan, /USING (COVERING )?INDEX|Index Scan/);
      assertNotMatch(plan, /TEMP B-TREE|Sort|Seq Scan/);
    }
  });
});

// What a read costs, told by its queries and their plans, and not by a clock.

import { findCollections } from "../../../core/store/discover.ts";
import { readList } from "../../../core/store/read/list.ts";
import { Source } from "../../../core/store/read/source.ts";
import { readRecord } from "../../../core/store/read/titles.ts";
import { openStore } from "../../../core/store/store.ts";
import { describeOnBothDatabases } from "../../support/collections.ts";
import { collectionFiles, idsOf, SHOP } from "../../support/shop.ts";
import { assert, assertEquals, assertMatch, assertNotMatch, it } from "../../support/std.ts";

const SIZE = 3000;
const many = (row) => Array.from({ length: SIZE }, (_, index) => row(index + 1));
const FILES = collectionFiles(SHOP, {
  customers: many((id) => ({ name: `Customer ${id * 7919 % 10_007}` })),
  products: many((id) => ({ name: `Product ${id}`, price: 1 })),
  orders: many((id) => ({
    customer: id,
    note: id === 7 ? "Quokka" : `Note ${id}`,
    freight: id % 2,
  })),
  lines: many((id) => ({ order: id, product: id, quantity: id % 5 })),
});
const FIRST = { valuesOf: () => [], page: { offset: 0, limit: 25 }, withTitles: true };

describeOnBothDatabases("Reading orders", (newSite, engine) => {
  it("takes indexes and a fixed number of queries, and sorts an export once", async () => {
    await using site = await newSite(FILES);
    const { database, collections, close } = await openStore(
      (await site.open()).site,
      findCollections(site.path).declared,
    );
    await using _ = { [Symbol.asyncDispose]: close };
    const { session, model } = collections.find(({ name }) => name === "orders").source();
    if (engine === "PostgreSQL") await database.query("VACUUM ANALYZE");

    async function traced(read) {
      const plans = [];
      const query = async (sql, parameters) => {
        // On tables this small a scan may be as cheap. What counts is that there is another way.
        const steps = await database.transaction(async (query) => {
          if (engine === "PostgreSQL") await query("SET LOCAL enable_seqscan = off");
          return query(`EXPLAIN ${engine === "SQLite" ? "QUERY PLAN" : ""} ${sql}`, parameters);
        });
        plans.push(steps.map((step) => step.detail ?? step["QUERY PLAN"]).join("\n"));
        return database.query(sql, parameters);
      };
      return { result: await read(new Source({ ...session, query }, model)), plans };
    }
    const list = (request) =>
      traced(async (source) =>
        (await Array.fromAsync((await readList(source, request)).batches)).flat()
      );
    const SCAN = /SCAN t\d|Seq Scan on topspin_rows/;
    const SORT = /TEMP B-TREE|Sort/;

    const [first, long] = [
      await list(FIRST),
      await list({ ...FIRST, page: { offset: 0, limit: 1000 } }),
    ];
    assertEquals(
      [first.plans.length, long.plans.length],
      [3, 3],
      "the counters, the rows, the customers",
    );
    assertNotMatch(first.plans.join(), SORT);
    assertNotMatch(first.plans.join().replace(/SCAN t0 USING INDEX/, ""), SCAN);
    assertNotMatch((await traced((source) => readRecord(source, 7, true))).plans.join(), SCAN);

    for (
      const narrowing of [{ search: "quokka" }, { valuesOf: () => Array(100).fill("quokka") }, {
        search: "customer 5398 quok",
      }]
    ) {
      const { result, plans } = await list({ ...FIRST, ...narrowing });
      assertEquals(idsOf(result), [7]);
      assertMatch(plans.join(), /topspin_search_orders/);
      assertNotMatch(plans.join(), SCAN);
    }

    const common = await list({ ...FIRST, search: "no", sort: "note" });
    assertNotMatch(common.plans.join(), /topspin_by_orders_note/);
    assertEquals(idsOf(common.result).slice(0, 3), [1, 2, 3]);

    for (const sort of ["note", "customer", "total"]) {
      const comparisons = [{ field: "freight", match: "equals", values: ["1"] }];
      const { result, plans } = await list({ valuesOf: () => [], comparisons, sort });
      assert(plans.filter((plan) => SORT.test(plan)).length <= 2, sort);
      const last = await list({
        ...FIRST,
        comparisons,
        sort,
        page: { offset: SIZE / 2 - 25, limit: 25 },
      });
      assertEquals([result.length, idsOf(result.slice(-25))], [SIZE / 2, idsOf(last.result)]);
    }
  });
});

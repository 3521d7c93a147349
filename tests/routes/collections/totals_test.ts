import { describeOnBothDatabases } from "../../support/collections.ts";
import { collectionFiles, idsOf, SHOP, shopFiles } from "../../support/shop.ts";
import { assertEquals, assertStringIncludes, it } from "../../support/std.ts";

describeOnBothDatabases("Formulas", (newSite) => {
  it("are exact, and rounded once, with halves away from zero", async () => {
    const cases = [
      ["a + b", 0.3],
      ["a * 3 - b", 0.1],
      ["-(a + b) * 2", -0.6],
      ["1 / 3 * 3", 1],
      ["2 / 3", 0.67],
      ["a / 4", 0.03],
      ["-a / 4", -0.03],
      ["1.005", 1.01],
      ["b / a / 100", 0.02],
      ["10.05 * (1 - rate)", 1.01],
      ["Unit Price * n", 7.5],
      ["a + empty", 0.1],
      ["a / empty + 1", null],
      ["n / 2", 2, "integer"],
      ["a + b", 0.3, "number"],
      ["n / 8 + rate", 1.275, "number"],
    ];
    const fields = [
      ...["a", "b", "empty", "Unit Price"].map((id) => ({ id, type: "decimal" })),
      { id: "n", type: "integer" },
      { id: "rate", type: "number" },
      ...cases.map(([formula, , type = "decimal"], index) => ({ id: `f${index}`, type, formula })),
    ];
    await using site = await newSite(collectionFiles({ t: { fields } }));
    const { send, get } = await site.open();
    const { body } = await send("POST /svc/t", {
      a: 0.1,
      b: 0.2,
      "Unit Price": 2.5,
      n: 3,
      rate: 0.9,
    });
    for (const [index, [formula, value]] of cases.entries()) {
      assertEquals(body[`f${index}`], value, formula);
      if (value !== null) {
        assertEquals(idsOf(await get(`/svc/t?_is.f${index}=${value}`)), [1], formula);
      }
    }
  });

  it("go over the records that refer to theirs, and sort and filter", async () => {
    const totals = {
      count: { formula: "count(orders)", type: "integer" },
      noted: { formula: "count(orders.note)" },
      spent: { formula: "sum(orders.total)", type: "decimal" },
      thirds: { formula: "sum(orders.freight / 3)", type: "decimal" },
      most: { formula: "max(orders.freight)", type: "decimal" },
      first: { formula: "min(orders.placed)", type: "datetime" },
    };
    const fields = [
      ...SHOP.customers.fields,
      ...Object.entries(totals).map(([id, field]) => ({ id, ...field })),
    ];
    const tags = {
      ...SHOP.tags,
      fields: [...SHOP.tags.fields, { id: "uses", formula: "count(products)" }],
    };
    await using site = await newSite(shopFiles({ customers: { fields }, tags }));
    const { get, send } = await site.open();
    assertEquals(
      (await get("/svc/customers")).map((row) => Object.keys(totals).map((id) => row[id])),
      [
        [2, 1, 5.3, 1.73, 5, "2026-02-01T00:30:00.000Z"],
        [1, 0, 40.28, 0, null, "2026-01-15T10:00:00.000Z"],
        [0, 0, 0, 0, null, null],
      ],
    );
    assertEquals((await get("/svc/tags")).map(({ uses }) => uses), [2, 1]);
    const expected = {
      "_sort=total&_order=desc": [2, 3, 1],
      "_min.total=0.301&_max.total=40.279": [3],
      "_min.total=0.3&_sort=total&_page=2&_limit=2": [2],
      "_max.placed=2026-02-01": [1, 2],
      "_is.placed=2026-02-02": [3],
    };
    for (const [query, ids] of Object.entries(expected)) {
      assertEquals(idsOf(await get(`/svc/orders?${query}`)), ids, query);
    }
    const record = await get("/svc/orders/rows/1?_titles=1");
    assertEquals(
      (await send("PUT /svc/orders/rows/1", { ...record, total: 99, freight: 1 })).body.total,
      1.1,
    );
  });
});

describeOnBothDatabases("A summary", (newSite) => {
  it("groups, filters and sorts", async () => {
    await using site = await newSite(shopFiles());
    const { get, send } = await site.open();
    const expected = {
      "by=placed:month&sum=total": [{ placed: "2026-01", total: 40.28 }, {
        placed: "2026-02",
        total: 5.3,
      }],
      "by=placed:week": [{ placed: "2026-01-12", count: 1 }, { placed: "2026-01-26", count: 1 }, {
        placed: "2026-02-02",
        count: 1,
      }],
      "by=placed:quarter&count=note": [{ placed: "2026-Q1", count: 1 }],
      "sum=total,freight&count": [{ total: 45.58, freight: 5.2, count: 3 }],
      "avg=total&min=total&max=placed": [{
        total_avg: 15.193333,
        total_min: 0.3,
        placed: "2026-02-02T10:00:00.000Z",
      }],
      "sum=total&avg=freight&_q=nobody": [{ total: 0, freight: null }],
      "by=customer&_titles=1": [
        { customer: 2, count: 1, _titles: { customer: "Łucja Nowak" } },
        { customer: 1, count: 2, _titles: { customer: "Zofia" } },
      ],
      "by=customer&sum=freight&_sort=freight&_order=desc&_limit=1": [{ customer: 1, freight: 5.2 }],
      "by=customer,note&note=gate": [{ customer: 1, note: "By the gate", count: 1 }],
    };
    for (const [query, rows] of Object.entries(expected)) {
      assertEquals(await get(`/svc/orders/_summary?${query}`), rows, query);
    }
    assertEquals(await get("/svc/products/_summary?by=tags"), [{ tags: "n", count: 2 }, {
      tags: "r",
      count: 1,
    }]);
    for (
      const query of [
        "sum=note",
        "by=nothing",
        "by=note:month",
        "by=placed:era",
        "by=placed:year,placed",
      ]
    ) {
      assertEquals((await send(`GET /svc/orders/_summary?${query}`)).status, 400, query);
    }
  });

  it("tells its own parameters from a filter of the same name", async () => {
    const filters = [{ id: "min", fields: ["total"], match: "min" }];
    await using site = await newSite(shopFiles({ orders: { ...SHOP.orders, filters } }));
    assertEquals(await (await site.open()).get("/svc/orders/_summary?min=total&min=1"), [{
      total: 5,
    }]);
  });

  it("keeps every digit of a decimal, also in a sum beyond 64 bits", async () => {
    await using site = await newSite(
      collectionFiles({ t: { fields: [{ id: "sum", type: "decimal" }] } }),
    );
    const { app } = await site.open();
    const post = {
      method: "POST",
      body: '{"sum":9999999999999999.99}',
      headers: { "content-type": "application/json" },
    };
    for (let count = 0; count < 11; count++) {
      assertStringIncludes(
        await (await app.request("/svc/t", post)).text(),
        '"sum":9999999999999999.99}',
      );
    }
    assertEquals(
      await (await app.request("/svc/t/_summary?sum=sum")).text(),
      '[{"sum":109999999999999999.89}]',
    );
  });
});

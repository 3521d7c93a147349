import { describeOnBothDatabases } from "../../support/collections.ts";
import { assert, assertEquals, it } from "../../support/std.ts";

const R = "/svc/shop/items/rows";
const items = (seed, settings = {}) => ({
  "site.json": settings,
  "svc/shop/items/seed.json": seed,
  "svc/shop/items/collection.json": {
    seed: "seed.json",
    fields: [
      "name",
      "note",
      { id: "price", type: "number" },
      { id: "sold", type: "checkbox" },
      { id: "tags", options: ["a", "A", "ab"], multiple: true },
    ],
    filters: [
      "name",
      "sold",
      "tags",
      { id: "q", fields: ["name", "note"] },
      { id: "exactly", field: "name", match: "equals" },
      { id: "from", field: "price", match: "min" },
      { id: "to", field: "price", match: "max" },
    ],
  },
});
const FRUIT = [
  { name: "banana", price: 10, tags: ["a", "ab"] },
  { name: "Äpfel", price: 9, sold: true, tags: ["A"] },
  { name: "Cherry", note: "100% ripe", tags: ["ab"] },
  { name: "Banana", price: -1, note: "Straße" },
  { price: 9 },
];
const ids = (rows) => rows.map(({ id }) => id);

describeOnBothDatabases("A collection's list", (newSite) => {
  it("sorts text without regard to case and accents, and empty values first", async () => {
    await using site = await newSite(items(FRUIT));
    const { get } = await site.open();
    assertEquals(ids(await get(`${R}?_sort=name`)), [5, 2, 1, 4, 3]);
    assertEquals(ids(await get(`${R}?_sort=price&_order=DESC`)), [1, 5, 2, 4, 3]);
    for (const name of ["button", "tags", "__proto__"]) {
      assertEquals(ids(await get(`${R}?_sort=${name}`)), [1, 2, 3, 4, 5]);
    }
  });

  it("sorts and finds text as a reader would, also after it has changed", async () => {
    const names = ["Zofia", "Vol 10", "Łucja", "vol 2", "Marek"];
    await using site = await newSite(items(names.map((name) => ({ name }))));
    const { get, send } = await site.open();
    assertEquals(ids(await get(`${R}?_sort=name`)), [3, 5, 4, 2, 1]);
    assertEquals([ids(await get(`${R}?name=lucja`)), ids(await get(`${R}?name=vol+1`))], [[3], [
      2,
    ]]);
    await send(`PATCH ${R}/3`, { name: "Søren" });
    await send(`DELETE ${R}/5`);
    await send("POST /svc/shop/items", { note: "Soren and Marek" });
    assertEquals([ids(await get(`${R}?_q=lucja`)), ids(await get(`${R}?_q=soren`))], [[], [3, 6]]);
  });

  it("finds digits in a number as JSON would write them", async () => {
    await using site = await newSite({
      "svc/n/seed.json": [10, 0.1, -1234.5, 1e15, 0.00001, null].map((n) => ({
        n,
        d: n === 0.00001 ? 0 : n,
      })),
      "svc/n/collection.json": {
        seed: "seed.json",
        fields: [{ id: "n", type: "number" }, { id: "d", type: "decimal" }],
        filters: ["n", "d"].map((id) => ({ id, match: "contains" })),
      },
    });
    const { get } = await site.open();
    const expected = {
      "n=10": [1, 4],
      "n=.0": [5],
      "n=e": [],
      "n=-1234.5": [3],
      "n=0.": [2, 5],
      "d=.": [2, 3],
      "d=50": [],
    };
    for (const [query, found] of Object.entries(expected)) {
      assertEquals(ids(await get(`/svc/n?${query}`)), found, query);
    }
  });

  it("is narrowed by declared filters only", async () => {
    await using site = await newSite(items(FRUIT));
    const { send } = await site.open();
    const expected = {
      "name=NAN": [1, 4],
      "name=%C3%A4PF": [2],
      "name=&note=ripe&price=9&layout=x": [1, 2, 3, 4, 5],
      "q=%25": [3],
      "q=_": [],
      "q=strasse": [4],
      "q=%00": [],
      "exactly=Banana": [4],
      "exactly=Banana&exactly=Cherry": [3, 4],
      "sold=false&from=0&to=9.5": [5],
      "from=many": [],
      "tags=a": [1],
      "dataFilter[name]=cherry": [3],
    };
    for (const [query, found] of Object.entries(expected)) {
      const { body, headers } = await send(`GET ${R}?${query}`);
      assertEquals([ids(body), headers.get("x-total-count")], [found, `${found.length}`], query);
    }
  });

  it("grants a table's wish for a page, and says so", async () => {
    await using site = await newSite(items(FRUIT));
    const { send } = await site.open();
    const wish = { "topspin-page": "offset=1&limit=2&sort=price&order=desc" };
    const { body, headers } = await send(`GET ${R}?from=0`, undefined, wish);
    assertEquals([ids(body), headers.get("topspin-total")], [[5, 2], "3"]);
    assertEquals((await send(`GET ${R}?_page=1`)).headers.get("topspin-total"), null);
  });

  it("gives the same rows page by page as at once, in every order", async () => {
    const rows = Array.from({ length: 1700 }, (_, i) => ({
      name: i % 3 ? `${"x".repeat(i % 2 ? 3000 : 0)}${i % 7}` : null,
      price: i % 5 ? (i * 7919) % 1000 / 8 : null,
      sold: i % 2 === 0,
    }));
    await using site = await newSite(items(rows));
    const { get } = await site.open();
    for (const sort of ["id", "name", "price", "sold"]) {
      for (const order of ["asc", "desc"]) {
        const url = `${R}?_sort=${sort}&_order=${order}`;
        const pages = await Promise.all(
          [1, 2, 3, 4, 5].map((n) => get(`${url}&_limit=450&_page=${n}`)),
        );
        const all = ids(await get(url));
        assertEquals(new Set(all).size, rows.length);
        assertEquals(ids(pages.flat()), all, url);
      }
    }
  });

  it("sends all rows in pieces, and lets others write meanwhile", async () => {
    await using site = await newSite(
      items(Array(3000).fill({ name: "n" }), { limits: { pageSize: 5 } }),
    );
    const { app, send } = await site.open();
    const reader = (await app.request(R)).body.pipeThrough(new TextDecoderStream()).getReader();
    let text = (await reader.read()).value;
    assert(!text.includes('"id":1000,'));
    assertEquals((await send(`PATCH ${R}/3000`, { name: "late" })).status, 200);
    for (let piece; !(piece = await reader.read()).done;) text += piece.value;
    assertEquals([JSON.parse(text).length, JSON.parse(text).at(-1).name], [3000, "late"]);
  });

  it("refuses a page that is too large or is no number", async () => {
    await using site = await newSite(items(FRUIT, { limits: { pageSize: 3 } }));
    const { send, get } = await site.open();
    assertEquals((await get(`${R}?_limit=3`)).length, 3);
    assertEquals(await get(`${R}?_limit=3&_page=999999999999999`), []);
    assertEquals(await get(`${R}?_limit=4`), {
      error: "Cannot list 4 rows a page: the limit is 3",
    });
    assertEquals((await send(`GET ${R}`, undefined, { "topspin-page": "limit=4" })).status, 400);
    for (const query of ["_limit=-1", "_page=0", "_limit=x", "q=a&".repeat(101)]) {
      assertEquals((await send(`GET ${R}?${query}`)).status, 400);
    }
  });
});

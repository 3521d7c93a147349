import { assertEquals, assertMatch, assertNotMatch, describe, it } from "../../support/std.ts";
import { BATS, columnIn, numbered, pressWithoutScript, useTables } from "../../support/tables.ts";

const cols = [{ id: "name", label: "Name" }];
const ALL = numbered(45);
const names = (from, to) => ALL.slice(from - 1, to).map(({ name }) => name);
const footer = (html) =>
  html.match(/<tfoot>(.*)<\/tfoot>/s)[1].split(/<\/t[dh]>/).slice(0, -1)
    .map((cell) => cell.replace(/<[^>]*>/g, ""));

describe("a table on someone else's service", () => {
  const tableOf = useTables();
  const shown = async (portal, query = "") => columnIn(await portal.text(`/?${query}`));

  for (
    const [what, definition, view] of [
      ["a fixed filter", {}, {
        resourceParam: { filter: [{ field: "shop", value: "${get.id}" }] },
      }],
      ["its address", { dataURL: "rows/${get.id}" }],
      ["its address's query", { dataURL: "rows?shop=${get.id}" }],
      ["where", { where: { id: "${get.id}" } }],
    ]
  ) {
    it(`loads nothing while a placeholder in ${what} is missing, and says so`, async () => {
      const portal = await tableOf({ cols, ...definition }, { view });
      for (const path of ["/", "/?id="]) {
        assertMatch(await portal.text(path), /role="alert"><p>[^<]*get\.id[^<]* is missing/);
      }
      assertEquals(portal.lines(), []);
      assertEquals((await shown(portal, "id=1"))[0], "Loop");
    });
  }

  it("sends no delete to the whole list for a row that lacks a part of its address", async () => {
    const drop = { id: "drop", cellType: "button", method: "DELETE", URL: "api/bats/${sku}" };
    const portal = await tableOf({ cols: [drop] });
    assertMatch(await (await pressWithoutScript(portal)).text(), /Cannot tell which row/);
    assertEquals(portal.writes(), []);
  });

  for (const paging of [{ offset: "skip", limit: "take" }, { page: "page", limit: "take" }]) {
    it(`skips no row of a service that sends 20 at most, by ${Object.keys(paging)[0]}`, async () => {
      const rows = (c) => {
        const size = Math.min(Number(c.req.query("take")), 20);
        const start = Number(c.req.query("skip") ?? (c.req.query("page") - 1) * size);
        return c.json(ALL.slice(start, start + size), 200, { "x-total-count": "45" });
      };
      const portal = await tableOf({ cols, paging }, { rows });
      assertEquals(await shown(portal), names(1, 25));
      assertEquals(await shown(portal, "t.page=2"), names(26, 45));
    });
  }

  for (const place of ["body", "header"]) {
    it(`follows a link to the next page in the ${place}, also to sort, search and add up`, async () => {
      const rows = (c) => {
        const start = Number(c.req.query("after") ?? 0);
        const results = ALL.slice(start, start + 10);
        const next = start + 10 < ALL.length ? `/svc/bats/rows?after=${start + 10}` : null;
        if (place === "body") return c.json({ results, next });
        return c.json(results, 200, next ? { link: `<${next}>; rel="next"` } : {});
      };
      const total = { id: "id", cellType: "number", total: "sum" };
      const portal = await tableOf({ cols: [...cols, total], maxRows: 20, search: true }, { rows });
      assertMatch(await portal.text(), /aria-label="Next page" href/);
      assertEquals(await shown(portal, "t.page=2"), names(21, 40));
      assertEquals(await shown(portal, "t.sort=name&t.order=desc"), names(26, 45).reverse());
      assertEquals(await shown(portal, "t.q=bat+45"), ["Bat 45"]);
      assertEquals(footer(await portal.text()), ["Total", "1035"]);
    });
  }

  it("sorts in a framework's words, and reads the total from Content-Range", async () => {
    const rows = (c) => c.json(BATS, 200, { "content-range": "0-2/40" });
    const portal = await tableOf({ cols, paging: "postgrest", maxRows: 3 }, { rows });
    assertMatch(await portal.text("/?t.sort=name&t.order=desc"), /1–3 of 40/);
    assertEquals(portal.lines(), ["GET /svc/bats/rows?offset=0&limit=3&order=name.desc"]);
  });

  it("takes null for no rows", async () => {
    const portal = await tableOf({ cols, dataDocSubPath: "items" }, { rows: { items: null } });
    const html = await portal.text();
    assertMatch(html, /class="empty"[^>]*>Nothing to show/);
    assertNotMatch(html, /role="alert"/);
  });

  it("shows the last page with rows where the service answers 404 beyond it", async () => {
    const rows = (c) => {
      const results = ALL.slice((c.req.query("page") - 1) * 15, c.req.query("page") * 15);
      return results.length ? c.json({ count: 45, results }) : c.json({ detail: "No page" }, 404);
    };
    const portal = await tableOf({ cols, paging: "django", maxRows: 15 }, { rows });
    assertEquals(await shown(portal, "t.page=4"), names(31, 45));
  });

  it("sorts by what a value means to a reader", async () => {
    const sorted = async (values) => {
      const portal = await tableOf({ cols }, { rows: values.map((name, id) => ({ id, name })) });
      return shown(portal, "t.sort=name");
    };
    for (
      const ascending of [
        ["Łucja", "Marek", "Zofia"],
        ["Vol 2", "Vol 10"],
        ["2027-03-01T12:00:00+05:00", "2027-03-01T08:00:00Z", "2027-03-01 06:00:00-03"],
      ]
    ) assertEquals(await sorted(ascending.toReversed()), ascending);
  });

  it("shows tiny amounts, lists and PostgreSQL's times as people write them", async () => {
    const money = { cellType: "number", currency: "EUR" };
    const row = {
      a: 0.1 + 0.2 - 0.3,
      b: -0.001,
      c: ["x", { name: "y" }],
      d: "2027-03-01 10:00:00+00",
    };
    const portal = await tableOf({
      cols: [{ id: "a", ...money }, { id: "b", ...money }, { id: "c" }, {
        id: "d",
        cellType: "date",
      }],
    }, { rows: [row] });
    const html = (await portal.text()).replaceAll("\u202f", " ");
    assertEquals([0, 1, 2, 3].flatMap((column) => columnIn(html, column)), [
      "€0.00",
      "€0.00",
      "x, y",
      "Mar 1, 2027, 10:00 AM",
    ]);
  });

  it("links a title, a site, a phone and a file, but nothing that would run", async () => {
    const rows = [
      { id: 7, name: "Loop", web: "https://a.example/", tel: "+49 (0)30 1234", doc: "files/a.pdf" },
      {
        id: 8,
        name: "",
        web: "javascript:1",
        tel: "none",
        doc: { name: "b", url: "javascript:1" },
      },
    ];
    const portal = await tableOf({
      title: "Bat ${id}",
      recordURL: "?layout=bat&id=${id}",
      cols: [["name", "title"], ["web", "url"], ["tel", "tel"], ["doc", "file"]]
        .map(([id, cellType]) => ({ id, cellType })),
    }, { rows });
    const html = (await portal.text()).match(/<tbody>.*<\/tbody>/s)[0].replaceAll("&amp;", "&");
    assertEquals([...html.matchAll(/href="([^"]*)"/g)].map(([, url]) => url), [
      "/?layout=bat&id=7",
      "https://a.example/",
      "tel:+49301234",
      "/files/a.pdf",
      "/?layout=bat&id=8",
    ]);
    assertEquals(columnIn(html), ["Loop", "Bat 8"]);
  });

  const SALES = [
    { id: 1, name: "Łucja", kind: "a", sum: "0.10", paid: true, at: "2027-03-01T23:30:00-01:00" },
    { id: 2, name: "Marek", kind: "b", sum: 0.2, paid: false, at: "2027-03-01T10:00:00Z" },
    { id: 3, name: "Zofia", kind: "b", sum: null, paid: null, at: null },
  ];
  const filtered = [
    { id: "name" },
    { id: "kind", cellType: "select", options: [{ option: "Retail", value: "a" }], filter: true },
    { id: "sum", cellType: "decimal", filter: true, total: "sum" },
    { id: "paid", cellType: "checkbox", filter: true },
    { id: "at", cellType: "datetime", filter: true },
  ];

  it("searches, filters and adds up by itself where the service sends all rows", async () => {
    const portal = await tableOf({ cols: filtered, search: true }, { rows: SALES });
    for (
      const [query, ...expected] of [
        ["t.q=lucja+RETAIL", "Łucja"],
        ["t.is.kind=b", "Marek", "Zofia"],
        ["t.is.paid=false&t.max.sum=0,2", "Marek"],
        ["t.min.at=2027-03-02", "Łucja"],
        ["t.max.at=2027-03-01", "Marek"],
        ["t.max.at=2027-03-01T23:59:59.999-02:00", "Łucja", "Marek"],
      ]
    ) assertEquals(await shown(portal, query), expected, query);
    assertEquals(footer(await portal.text())[2], "0.30");
    assertEquals(footer(await portal.text("/?t.is.kind=b"))[2], "0.20");
    assertEquals([...new Set(portal.lines())], ["GET /svc/bats/rows"]);
    assertMatch(await portal.text("/?t.min.sum=lots"), /role="alert"><p>sum: Enter a number/);
  });

  it("leaves search and filters to a service that pages, by its parameters", async () => {
    const portal = await tableOf({
      paging: { page: "page" },
      search: "find",
      where: { shop: "north" },
      cols: [filtered[1], { id: "sum", cellType: "number", filter: { min: "sum__gte" } }],
    }, { rows: [] });
    await portal.text("/?t.q=a+b&t.is.kind=a&t.min.sum=5&t.max.sum=9");
    assertEquals(portal.lines(), [
      "GET /svc/bats/rows?shop=north&kind=a&sum__gte=5&find=a+b&page=1",
    ]);
  });

  it("names the keys that make no sense together", async () => {
    for (
      const [definition, message] of [
        [{ paging: true, search: true }, /search: Cannot search rows/],
        [{ paging: true, cols: [filtered[2]] }, /Cannot filter .*sum.* in pages/],
        [{ bulk: { delete: true } }, /Found no button column/],
        [{ add: { fields: ["nmae"] } }, /add\.fields\[0\].*Found no column/s],
        [{ cols: [{ id: "a", cellType: "reference" }] }, /Found a reference without/],
      ]
    ) assertMatch(await (await tableOf({ cols, ...definition })).text(), message);
  });
});

import {
  assert,
  assertEquals,
  assertLess,
  assertMatch,
  assertNotMatch,
  assertStringIncludes,
  describe,
  it,
} from "../../support/std.ts";
import { layoutOf, startPortal } from "../../support/portal.ts";
import { BATS, columnIn, numbered, useTables } from "../../support/tables.ts";

const cols = [{ id: "name", label: "Name" }, { id: "price", cellType: "number" }];
const dataReqParams = [
  { id: "q", label: "Name" },
  { id: "kind", type: "select", options: [{ option: "Any", value: "" }, "Wood"] },
  { id: "sale", type: "checkbox" },
  { id: "since", type: "date", defaultVal: 1600000000 },
];

describe("a table on the server", () => {
  const tableOf = useTables();

  it("loads its definition and its rows from the resource", async () => {
    await using portal = await startPortal({
      "layouts/main.json": layoutOf([{ rowId: "t", type: "pong-table", resourceURL: "Bats" }]),
      "svc/Bats/pong-table.json": {
        dataURL: "stock",
        dataDocSubPath: "found.list",
        rowId: "no",
        cols,
      },
      "svc/Bats/stock.json": { other: 1, found: { list: BATS } },
    });
    const html = await portal.text();
    assertEquals(columnIn(html), ["Loop", "Block", "Chop"]);
    assertStringIncludes(html, '<table id="tContentPongTable" class="pongTable"');
    assertStringIncludes(html, '<tr id="tContentR0" class="tContentRow"');
    assertStringIncludes(html, '<span id="tContentR0name" class="cellname">');
  });

  for (
    const [dataURL, json, pong2] of [
      ["rows", ["GET /svc/bats/rows"], ["GET /svc/bats/rows?a=x+y"]],
      ["", ["GET /svc/bats"], ["GET /svc/bats/?a=x+y"]],
      ["/", ["GET /svc/bats/"], ["GET /svc/bats//?a=x+y"]],
      [undefined, ["GET /svc/bats"], []],
    ]
  ) {
    it(`joins the dataURL ${JSON.stringify(dataURL)} as each dialect does`, async () => {
      for (const [dialect, expected] of [["json", json], ["pong-2", pong2]]) {
        const portal = await tableOf({ dataURL, cols }, { dialect });
        await portal.text("/?a=x%20y&t.sort=name");
        assertEquals(portal.lines(), expected);
      }
    });
  }

  it("sorts and pages by the URL, and makes the best of a senseless one", async () => {
    const portal = await tableOf({ cols, maxRows: "2" });
    const names = async (query) => columnIn(await portal.text(`/?${query}`));
    assertEquals(await names("t.sort=price"), ["Chop", "Loop"]);
    assertEquals(await names("t.sort=name&t.order=desc&t.page=2"), ["Block"]);
    assertEquals(await names("t.page=99"), ["Chop"]);
    assertEquals(await names("t.page=-1&t.sort=__proto__"), ["Loop", "Block"]);
    const html = await portal.text("/?t.sort=name");
    assertMatch(html, /aria-sort="ascending"><a [^>]*href="\/\?t.sort=name&amp;t.order=desc"/);
    assertMatch(html, /id="tContentBtLast"[^>]*href="\/\?t.sort=name&amp;t.page=2"/);
  });

  it("starts in the order of its sort key, whose field need not be a column", async () => {
    const portal = await tableOf({ cols, sort: "-id" });
    assertEquals(columnIn(await portal.text()), ["Chop", "Block", "Loop"]);
    assertEquals(columnIn(await portal.text("/?t.sort=name")), ["Block", "Chop", "Loop"]);
    const paged = await tableOf({ cols, sort: "price", paging: true });
    assertMatch(await paged.text(), /<th [^>]*is-number[^>]*aria-sort="ascending"/);
    // With no total, a short page may be all that the service sends at a time.
    assertEquals(paged.lines(), [
      "GET /svc/bats/rows?_page=1&_limit=25&_sort=price&_order=asc",
      "GET /svc/bats/rows?_page=2&_limit=3&_sort=price&_order=asc",
    ]);
  });

  it("reaches the last page of a long sorted list", async () => {
    const portal = await tableOf({ cols, maxRows: 2 }, { rows: numbered(5000) });
    assertEquals(columnIn(await portal.text("/?t.sort=name&t.order=desc&t.page=2")), [
      "Bat 4998",
      "Bat 4997",
    ]);
    assertEquals(columnIn(await portal.text("/?t.sort=name&t.order=desc&t.page=2500")), [
      "Bat 2",
      "Bat 1",
    ]);
  });

  for (const maxRows of [25, undefined]) {
    it(`sends as much HTML for 100,000 rows as for 1,000, with maxRows ${maxRows}`, async () => {
      let rows = numbered(1000);
      const portal = await tableOf({ cols, maxRows }, { rows: (c) => c.json(rows) });
      const small = await portal.text();
      rows = numbered(100_000);
      const large = await portal.text();
      assertEquals(columnIn(large).length, maxRows ?? 60);
      assertLess(large.length - small.length, 20);
    });
  }

  it("sends filters as plain pairs and leaves out the empty ones", async () => {
    const portal = await tableOf({
      cols,
      filter: { dataReqParams, dataReqParamsSrc: "Form" },
    });
    assertStringIncludes(
      await portal.text(),
      '<div id="tContentPongTableFrm" class="pongTableFrm">',
    );
    await portal.text("/?t.f.q=a+%26+b&t.f.kind=Wood&t.f.sale=false&t.f.sale=true&t.f.since=");
    assertEquals(portal.lines(), [
      "GET /svc/bats/rows?since=2020-09-13",
      "GET /svc/bats/rows?q=a+%26+b&kind=Wood&sale=true",
    ]);
  });

  it("sends every filter as dataFilter in pong-2, after the fixed pairs and the page's query", async () => {
    const view = { resourceParam: { filter: [{ field: "shop", value: "north" }] } };
    const portal = await tableOf({ cols, dataReqParams }, { dialect: "pong-2", view });
    await portal.text("/?layout=main&shop=south&t.f.q=a+b");
    assertEquals(portal.lines(), [
      "GET /svc/bats/rows?shop=north&layout=main&dataFilter[q]=a+b&dataFilter[kind]=" +
      "&dataFilter[sale]=false&dataFilter[since]=2020-09-13",
    ]);
    assertEquals(portal.requests[0].headers["x-protect"], "default");
  });

  for (
    const [dialect, query] of [
      ["json", "q=Loop&tags=p&tags=q"],
      ["pong-2", "dataFilter[q]=Loop&dataFilter[tags]=[%27p%27%2C%27q%27]"],
    ]
  ) {
    it(`takes filters from the session map in ${dialect}, and draws no form`, async () => {
      const filter = {
        dataReqParamsSrc: "SessionMap",
        dataReqParams: [{ id: "q" }, { id: "tags" }],
      };
      const portal = await tableOf({ cols, filter }, { dialect });
      const cookie = `topspin-session=${encodeURIComponent('{"q":"Loop","tags":["p","q"]}')}`;
      assertNotMatch(await portal.text("/", { headers: { cookie } }), /SrchFrm/);
      assertEquals(portal.lines(), [`GET /svc/bats/rows?${query}`]);
    });
  }

  it("pages by a service's own parameters, with the total in the body", async () => {
    const paging = { offset: "skip", limit: "take", sort: "by", totalPath: "meta.count" };
    const rows = { meta: { count: 7 }, items: BATS.slice(0, 2) };
    const portal = await tableOf({ cols, maxRows: 2, paging, dataDocSubPath: "items" }, {
      rows,
    });
    const html = await portal.text("/?t.page=3&t.sort=name&t.order=desc");
    assertEquals(portal.lines(), ["GET /svc/bats/rows?skip=4&take=2&by=-name"]);
    assertEquals(columnIn(html), ["Loop", "Block"]);
    assertStringIncludes(html, "5–6 of 7");
  });

  it("takes the total from the header that the definition names", async () => {
    const portal = await tableOf(
      { cols, maxRows: 3, paging: { page: "p", totalHeader: "X-All" } },
      {
        rows: (c) => c.json(BATS, 200, { "x-all": "40" }),
      },
    );
    assertStringIncludes(await portal.text(), "1–3 of 40");
    assertEquals(portal.lines(), ["GET /svc/bats/rows?p=1"]);
  });

  it("captions its filter form as the definition says", async () => {
    const filter = { dataReqParams, title: "Narrow", dataReqParamsBt: "Find bats" };
    const portal = await tableOf({ cols, filter });
    assertMatch(
      await portal.text(),
      /filter-title">Narrow<.*id="tContentSrchBt".*?Find bats<\/button/s,
    );
  });

  it("offers a next page while a service without a total fills its pages", async () => {
    const rows = (c) => c.json(c.req.query("p") === "0" ? BATS.slice(0, 2) : BATS.slice(2));
    const portal = await tableOf(
      { cols, maxRows: 2, paging: { page: "p", firstPage: 0 } },
      { rows },
    );
    const first = await portal.text();
    assertMatch(first, /aria-label="Next page" href="\/\?t.page=2"/);
    assertNotMatch(first, /BtLast|TblSort/);
    assertMatch(await portal.text("/?t.page=2"), /aria-label="Next page" aria-disabled="true"/);
  });

  it("hands all its rows to the views in setData", async () => {
    for (
      const keys of [{ setData: "probe" }, { actions: [{ method: "SETDATA", setData: "probe" }] }]
    ) {
      const portal = await tableOf({ cols, maxRows: 1, ...keys });
      const html = (await portal.text()).replaceAll("&quot;", '"');
      assertStringIncludes(html, `<output>data ${JSON.stringify(BATS)}</output>`);
    }
  });

  it("says that it is empty, or why it could not load, and keeps its filters", async () => {
    let answer = (c) => c.json([]);
    const portal = await tableOf({ cols, dataReqParams, emptyText: "Sold out" }, {
      rows: (c) => answer(c),
    });
    assertMatch(await portal.text(), /class="empty"[^>]*>Sold out</);
    answer = (c) => c.json({ error: "No such kind" }, 400);
    assertMatch(await portal.text(), /SrchFrm.*role="alert"><p>No such kind</s);
    answer = (c) => c.json({ items: [] });
    assertStringIncludes(await portal.text(), "Cannot find a list of rows");
  });

  it("names the place and the likely word for a mistake in the definition", async () => {
    const portal = await tableOf({
      cols: [{ id: "a", cellType: "buton" }, { id: "b", method: "JS" }],
    });
    const html = (await portal.text()).replaceAll("&quot;", '"');
    assertMatch(html, /cols\[0\]\.cellType.*Did you mean "button"/s);
    assertStringIncludes(html, 'Found the method "JS" without "js"');
  });

  it("leaves the page's query out of a list's search in pong-2", async () => {
    const definition = { divs: cols, dataReqParams: [{ id: "q" }] };
    const portal = await tableOf(definition, { dialect: "pong-2", view: { type: "pong-list" } });
    await portal.text("/?a=1");
    await portal.text("/?a=1&t.f.q=x+y");
    assertEquals(portal.lines(), [
      "GET /svc/bats/rows?a=1&dataFilter[q]=",
      "GET /svc/bats/rows?dataFilter[q]=x+y",
    ]);
  });

  it("draws a list as cards, with nested cells", async () => {
    const divs = [{ id: "name" }, {
      id: "box",
      cellType: "div",
      divs: [{ id: "l", cellType: "label", label: "Costs" }, { id: "price" }],
    }];
    const portal = await tableOf({ divs, maxRows: 2 }, { view: { type: "pong-list" } });
    const html = await portal.text();
    const cards = [...html.matchAll(/<li [^>]*class="pongListRow">(.*?)<\/li>/g)];
    assertEquals(cards.map(([, card]) => card.replace(/<[^>]*>/g, "")), [
      "LoopCosts30",
      "BlockCosts100",
    ]);
    assert(html.includes('id="tContentPongList"') && html.includes("pongListCellprice"));
  });
});

import { assertEquals, assertLess, assertMatch, describe, it } from "../support/std.ts";
import { accessibilityViolations, eventually, useBrowser } from "../support/browser.ts";
import { BATS, becomes, numbered, showsColumn, useTables } from "../support/tables.ts";

const cols = [{ id: "name", label: "Name" }, { id: "price", label: "Price", cellType: "number" }];
const button = (keys) => ({ id: "go", label: "Go", cellType: "button", ...keys });
const click = (page, name, nth = 0) => page.getByRole("button", { name }).nth(nth).click();
const probed = (page, text) => becomes(() => page.locator("output").textContent(), text);

describe("a table in the browser", () => {
  const open = useBrowser();
  const tableOf = useTables();

  it("sorts and pages with one request and no page load, and follows Back", async () => {
    const portal = await tableOf({ cols, maxRows: 2 });
    await using page = await open(portal);
    assertEquals(portal.lines().length, 1);
    await page.getByRole("link", { name: "Price" }).click();
    await showsColumn(page, ["Chop", "Loop"]);
    await page.getByRole("link", { name: "Last page" }).click();
    await showsColumn(page, ["Block"]);
    assertEquals(new URL(page.url()).search, "?t.sort=price&t.page=2");
    await page.goBack();
    await page.goBack();
    await showsColumn(page, ["Loop", "Block"]);
    assertEquals([portal.lines().length, page.loads], [2, 1]);
  });

  it("sorts, pages, filters and presses a button without JavaScript", async () => {
    const dataReqParams = [{ id: "q", label: "Find" }, {
      id: "sale",
      type: "checkbox",
      defaultVal: true,
    }];
    const portal = await tableOf({ cols: [...cols, button()], maxRows: 2, dataReqParams });
    await using page = await open(portal, "/", { javaScriptEnabled: false });
    await page.getByRole("link", { name: "Name" }).click();
    await showsColumn(page, ["Block", "Chop"]);
    await page.getByLabel("sale").uncheck();
    await page.getByLabel("Find").fill("o");
    await click(page, "Search");
    await becomes(() => portal.lines().at(-1), "GET /svc/bats/rows?q=o");
    await page.getByRole("link", { name: "Next page" }).click();
    await showsColumn(page, ["Loop"]);
    await click(page, "Go");
    await becomes(portal.writes, ['POST /svc/bats/go?rowId=1 {"id":1}']);
    await showsColumn(page, ["Loop"]);
  });

  for (
    const [dialect, ...expected] of [
      ["json", 'POST /api/x {"id":2}', "GET /svc/bats/rows"],
      ["pong-2", "POST /api/x id=2"],
    ]
  ) {
    it(`sends a button's request in ${dialect}, and updates another view with the id`, async () => {
      const go = button({ URL: "/api/x", update: [{ resId: "probe" }] });
      const portal = await tableOf({ cols: [go] }, { dialect });
      await using page = await open(portal);
      await click(page, "Go", 1);
      await probed(page, 'update {"id":2}');
      await page.locator("[aria-disabled]").waitFor({ state: "detached" });
      assertEquals(portal.lines().slice(1), expected);
    });
  }

  it('reloads with the row id for "this" in pong-2, and polls without it', async () => {
    const definition = { cols: [button({ update: "this" })], pollDataSec: 30 };
    const portal = await tableOf(definition, { dialect: "pong-2" });
    await using page = await open(portal, "/?a=1", { before: (page) => page.clock.install() });
    await click(page, "Go");
    await becomes(() => portal.lines().at(-1), "GET /svc/bats/rows?a=1&id=1");
    await page.locator("[aria-busy=false]").waitFor();
    await page.clock.fastForward(30_000);
    await becomes(() => portal.lines().at(-1), "GET /svc/bats/rows?a=1");
  });

  it("polls only while the tab is in sight and nobody has paused it", async () => {
    const portal = await tableOf({ cols, pollDataSec: 30 });
    await using page = await open(portal, "/", { before: (page) => page.clock.install() });
    const hide = (value) =>
      page.evaluate((value) => {
        Object.defineProperty(document, "hidden", { value, configurable: true });
        document.dispatchEvent(new Event("visibilitychange"));
      }, value);
    await hide(true);
    await page.clock.fastForward(30_000);
    await click(page, "Pause updates");
    await hide(false);
    await page.clock.fastForward(30_000);
    await click(page, "Resume updates");
    assertEquals(portal.lines().length, 1);
    await page.clock.fastForward(30_000);
    await becomes(() => portal.lines().length, 2);
    // Else the page would count as in sight while it closes, and poll into the next test.
    await hide(true);
  });

  it("keeps an update's parameters, follows the session map, and takes rows by setData", async () => {
    const filter = { dataReqParamsSrc: "SessionMap", dataReqParams: [{ id: "q" }] };
    const portal = await tableOf({ cols, filter });
    await using page = await open(portal);
    await page.evaluate(() => globalThis.probe.update("t", { shop: "a b" }));
    await becomes(() => portal.lines().at(-1), "GET /svc/bats/rows?shop=a+b");
    await page.evaluate(() => globalThis.probe.session.set("q", "x"));
    await becomes(() => portal.lines().at(-1), "GET /svc/bats/rows?q=x&shop=a+b");
    await page.evaluate(() =>
      globalThis.probe.setData("t", [{ name: "Smash" }, { name: "Flick" }])
    );
    await showsColumn(page, ["Smash", "Flick"]);
    await page.getByRole("link", { name: "Name" }).click();
    await showsColumn(page, ["Flick", "Smash"]);
    assertEquals(portal.lines().length, 3);
  });

  it("only reloads for a view on its own resource, and hands the new rows on", async () => {
    let rows = BATS;
    const portal = await tableOf({ cols, setData: "probe" }, { rows: (c) => c.json(rows) });
    await using page = await open(portal);
    rows = [{ id: 9 }];
    await page.evaluate(() =>
      globalThis.probe.page.hub.dispatch([{
        kind: "update",
        to: "t",
        params: { id: 9 },
        from: "/svc/bats",
      }])
    );
    await probed(page, 'data [{"id":9}]');
    assertEquals(portal.lines().at(-1), "GET /svc/bats/rows");
  });

  it("runs a script with the row, and each kind of action on a picture", async () => {
    const picture = (action) => ({ id: "pic", cellType: "img", action });
    const portal = await tableOf({
      cols: [
        button({ method: "JS", js: "document.title = theRowData.name + theRowId" }),
        picture({ method: "JS", actionURL: "probe.setData('probe', [$id, '$name'])" }),
        picture({ method: "GET", actionURL: "api/one", update: "probe" }),
        picture({ method: "POST", actionURL: "api/one" }),
        picture({ method: "GET", actionURL: "api/page", target: "probe" }),
      ],
    }, {
      rows: (c) =>
        c.req.path === "/api/page"
          ? c.html("<h3>Found</h3>")
          : c.json([{ id: 4, name: `"'); x`, pic: "a.svg" }]),
    });
    await using page = await open(portal);
    const press = (column) => page.locator(`#tContentR0C${column} button`).click();
    await press(0);
    await becomes(() => page.title(), `"'); xtContentR0`);
    await press(1);
    await probed(page, `data [4,"\\"'); x"]`);
    await press(2);
    await probed(page, 'update {"id":4}');
    await press(3);
    await becomes(portal.writes, ['POST /api/one {"id":4}']);
    await press(4);
    await page.locator("#probeContent h3").waitFor();
    assertEquals(portal.lines().filter((line) => line.startsWith("GET /api")), [
      "GET /api/one?id=4",
      "GET /api/page?id=4",
    ]);
  });

  it("opens details, and an inner table that sorts and saves on its own resource", async () => {
    const moduleConfig = { dataURL: "", cols: [{ id: "name", label: "Part", editable: true }] };
    const portal = await tableOf({
      cols: [
        { id: "name" },
        button({
          label: "More",
          method: "expand",
          expand: { heightMin: "150px", divs: [{ id: "price" }] },
        }),
        button({
          label: "Parts",
          method: "subTable",
          subTable: { resourceURL: "/api/parts", queryId: "id", moduleConfig },
        }),
      ],
    });
    await using page = await open(portal);
    await click(page, "More", 1);
    assertEquals(await page.locator(".row-details").textContent(), "100");
    assertEquals((await page.locator(".row-details").boundingBox()).height, 150);
    await click(page, "More", 1);
    await click(page, "Parts", 2);
    const inner = page.locator(".row-details");
    await inner.getByRole("link", { name: "Part" }).click();
    await becomes(() => inner.locator("td").allTextContents(), ["Block", "Chop", "Loop"]);
    await click(inner, "Block");
    await page.keyboard.type("Grip\n");
    await becomes(() => portal.lines().slice(1), [
      "GET /api/parts?id=3",
      'POST /api/parts {"id":2,"name":"Grip"}',
    ]);
    assertEquals(await accessibilityViolations(page), []);
    assertEquals(new URL(page.url()).search, "");
  });

  it("acts on rows selected across pages, after its question", async () => {
    const actions = [{
      id: "ship",
      actionName: "Ship",
      actionURL: "api/ship",
      modalQuestion: "Sure?",
    }];
    const portal = await tableOf({
      cols: [...cols, { cellType: "selector" }],
      maxRows: 2,
      actions,
    });
    await using page = await open(portal);
    await page.getByLabel("Select Block").check();
    await page.getByRole("link", { name: "Next page" }).click();
    await showsColumn(page, ["Chop"]);
    await page.getByLabel("Select the rows shown").check();
    await page.getByText("2 selected").waitFor();
    assertEquals(await accessibilityViolations(page), []);
    await click(page, "Ship");
    await click(page.getByRole("dialog"), "Ship");
    await becomes(portal.writes, ['POST /api/ship {"param":[{"id":2},{"id":3}]}']);
    await becomes(() => page.locator(":checked").count(), 0);
  });

  it("clicks the element in execute after an action, unless that fails", async () => {
    const action = (id) => ({ id, actionURL: `api/${id}`, execute: "bill" });
    const portal = await tableOf({
      cols,
      actions: [action("fail"), action("ship")],
    }, { write: (c) => c.json({}, c.req.path === "/api/fail" ? 500 : 200) });
    await using page = await open(portal);
    await page.locator("output").evaluate((output) => {
      output.id = "bill";
      output.addEventListener("click", () => document.title += " billed");
    });
    await click(page, "fail");
    await page.getByRole("alert").waitFor();
    await click(page, "ship");
    await becomes(() => portal.lines().length, 4);
    assertEquals(portal.writes(), ['POST /api/fail {"param":[]}', 'POST /api/ship {"param":[]}']);
    assertEquals(await page.title(), "Test billed");
  });

  it("drops its selection and says why when its address loses a part", async () => {
    const portal = await tableOf({
      dataURL: "${session.shop}/rows",
      cols: [...cols, { cellType: "selector" }],
      actions: [{ id: "ship" }],
    });
    await using page = await open(portal);
    const choose = (shop) =>
      page.evaluate((shop) => globalThis.probe.session.set("shop", shop), shop);
    await choose("a");
    await page.getByLabel("Select Block").check();
    await choose("");
    await page.locator(".data-table > [role=alert]", { hasText: "session.shop" }).waitFor();
    await page.getByRole("link", { name: "Try again" }).click();
    await choose("b");
    await page.getByRole("alert").waitFor({ state: "detached" });
    await showsColumn(page, ["Loop", "Block", "Chop"]);
    assertEquals(await page.locator(":checked").count(), 0);
  });

  it("starts in its own order, which a heading reverses and Back restores", async () => {
    await using page = await open(await tableOf({ cols, sort: "price" }));
    await page.getByRole("link", { name: "Price" }).click();
    await showsColumn(page, ["Block", "Loop", "Chop"]);
    await page.goBack();
    await showsColumn(page, ["Chop", "Loop", "Block"]);
  });

  it("shades each side that it can be scrolled to", async () => {
    const portal = await tableOf({ cols: Array(8).fill(cols[0]) });
    await using page = await open(portal);
    const area = page.locator(".table-scroller");
    const sides = async () => {
      const shadows = await area.evaluate((area) => getComputedStyle(area).boxShadow);
      return [...shadows.matchAll(/\) (-?)[1-9]/g)].map(([, minus]) => minus ? "right" : "left");
    };
    assertEquals(await sides(), []);
    await page.setViewportSize({ width: 375, height: 667 });
    await becomes(sides, ["right"]);
    await area.evaluate((area) => area.scrollLeft = 50);
    await becomes(sides, ["left", "right"]);
    await area.evaluate((area) => area.scrollLeft = area.scrollWidth);
    await becomes(sides, ["left"]);
  });

  it("scrolls through 100,000 rows with a window of them in the page, and shifts nothing", async () => {
    const portal = await tableOf({ cols: [{ id: "name", label: "Name" }] }, {
      rows: numbered(100_000),
    });
    await using page = await open(portal);
    const area = page.locator("#tContentPongTableDiv");
    const inSight = () =>
      area.evaluate((area) => {
        const { x, bottom } = area.getBoundingClientRect();
        return document.elementFromPoint(x + 40, bottom - 20).closest("tr")?.textContent;
      });
    await eventually(async () => assertLess(4e6, await area.evaluate((area) => area.scrollHeight)));
    await area.evaluate((area) => area.scrollTop = area.scrollHeight / 2);
    await eventually(async () => assertMatch(await inSight() ?? "", /^Bat 500\d\d$/));
    await area.evaluate((area) => area.scrollTop = area.scrollHeight);
    await becomes(inSight, "Bat 100000");
    assertEquals(await page.locator("tbody tr").count(), 60);
    const shifts = await page.evaluate(() => {
      const observer = new PerformanceObserver(() => {});
      observer.observe({ type: "layout-shift", buffered: true });
      return observer.takeRecords().map(({ value }) => value);
    });
    assertEquals(shifts, []);
    await page.getByRole("link", { name: "Name" }).click();
    await becomes(() => page.locator("td").first().textContent(), "Bat 1");
    assertEquals(await area.evaluate((area) => area.scrollTop), 0);
  });
});

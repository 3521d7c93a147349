import { assertEquals, assertStringIncludes, describe, it } from "../support/std.ts";
import { useBrowser } from "../support/browser.ts";
import { startJsonServer } from "../support/json_server.ts";
import { layoutOf, startPortal } from "../support/portal.ts";
import { startService } from "../support/service.ts";
import { BATS, becomes, columnIn, numbered, showsColumn } from "../support/tables.ts";

const click = (page, name) => page.getByRole("button", { name, exact: true }).first().click();
const follow = (page, name) => page.getByRole("link", { name }).click();
const names = (from, to) => numbered(to).slice(from - 1).map(({ name }) => name);
const layoutFor = (resourceURL, moduleConfig?) =>
  layoutOf([{ rowId: "t", type: "pong-table", resourceURL, moduleConfig }]);

async function exported(page) {
  const [download] = await Promise.all([page.waitForEvent("download"), click(page, "Export CSV")]);
  return (await Deno.readTextFile(await download.path())).trim().split("\r\n");
}

const collection = (name, rows) => ({
  [`svc/${name}/collection.json`]: {
    access: "public",
    fields: ["name"],
    filters: ["name"],
    seed: "seed.json",
  },
  [`svc/${name}/seed.json`]: rows.map(({ id, name }) => ({ id, name })),
});

async function withCollection(rows, moduleConfig?) {
  const portal = await startPortal({
    "layouts/main.json": layoutFor("bats", moduleConfig),
    ...collection("bats", rows),
  });
  const rename = (id, name) => portal.post("/svc/bats/rows", { id, name });
  return Object.assign(portal, { rename });
}

describe("a table on a real backend", () => {
  const open = useBrowser();

  it("pages, filters, edits, exports and deletes on a collection that has no definition", async () => {
    await using portal = await withCollection(numbered(11));
    await using page = await open(portal);
    const reply = page.waitForResponse("**/svc/bats/rows");
    await follow(page, "Next page");
    assertEquals(await (await reply).json(), [{ id: 11, name: "Bat 11" }]);
    await click(page, "Delete");
    await click(page.getByRole("dialog"), "Delete");
    await showsColumn(page, names(1, 10), 1);
    await click(page, "Bat 2");
    await page.keyboard.type("Smash\n");
    await page.locator("td input").waitFor({ state: "detached" });
    assertEquals((await exported(page)).slice(1, 4), ["1,Bat 1", "2,Smash", "3,Bat 3"]);
    await page.getByRole("textbox", { name: "Name" }).pressSequentially("sma\n");
    await showsColumn(page, ["Smash"], 1);
    assertEquals(columnIn(await portal.text(), 1).slice(0, 3), ["Bat 1", "Smash", "Bat 3"]);
    assertEquals(page.loads, 1);
  });

  for (
    const [fate, reply] of [["refused", { status: 503 }], ["broken off", {
      contentType: "text/event-stream",
      body: "retry: 100\n\n",
    }]]
  ) {
    it(`shows another visitor's change, also one made while its stream was ${fate}`, async () => {
      await using portal = await withCollection(BATS);
      let tries = 0;
      const before = (page) => page.route("**/_live*", (route) => (tries++, route.fulfill(reply)));
      await using page = await open(portal, "/", { before });
      await becomes(() => tries > 0, true);
      await portal.rename(1, "Missed");
      await page.unroute("**/_live*");
      await showsColumn(page, ["Missed", "Block", "Chop"], 1);
      await portal.rename(3, "Live");
      await showsColumn(page, ["Missed", "Block", "Live"], 1);
    });
  }

  it("opens one stream for a collection and three in all, and polls for the rest", async () => {
    const resources = ["a", "b", "c", "d"];
    await using portal = await startPortal(Object.assign({
      "layouts/main.json": layoutOf(["a", ...resources].map((resourceURL, index) => (
        { rowId: `t${index}`, type: "pong-table", resourceURL }
      ))),
    }, ...resources.map((name) => collection(name, numbered(1)))));
    const streams = [];
    const before = (page) =>
      page.on("request", (request) => streams.push(...request.url().match(/\w+\/_live/) ?? []));
    await using page = await open(portal, "/", { before });
    for (const name of resources) await portal.post(`/svc/${name}/rows`, { id: 1, name: "New" });
    for (const index of [0, 1, 2, 3, 4]) await showsColumn(page, ["New"], 1, `t${index}`);
    assertEquals([streams.length, new Set(streams).size], [3, 3]);
  });

  it("follows the stream of another collection once its address leads there", async () => {
    await using portal = await startPortal({
      "layouts/main.json": layoutOf([{
        rowId: "f",
        type: "pong-form",
        moduleConfig: {
          formFields1: [{ id: "shop", session: true, options: ["a", "b"], type: "select" }],
        },
      }, {
        rowId: "t",
        type: "pong-table",
        resourceURL: "/svc",
        moduleConfig: { dataURL: "${session.shop}/rows", cols: [{ id: "name" }] },
      }]),
      ...collection("a", BATS),
      ...collection("b", numbered(1)),
    });
    await using page = await open(portal);
    await Promise.all([
      page.waitForRequest("**/a/_live*"),
      page.getByLabel("shop").selectOption("a"),
    ]);
    await page.getByLabel("shop").selectOption("b");
    await showsColumn(page, ["Bat 1"]);
    await portal.post("/svc/b/rows", { id: 1, name: "New" });
    await showsColumn(page, ["New"]);
  });

  it("overwrites another visitor's value only after telling of it", async () => {
    await using portal = await withCollection(BATS);
    await using page = await open(portal);
    await click(page, "Loop");
    await page.keyboard.type("Mine");
    await portal.rename(1, "Theirs");
    await showsColumn(page, ["Theirs", "Block", "Chop"], 1);
    await page.keyboard.press("Enter");
    assertStringIncludes(await page.getByRole("alert").textContent(), "Theirs");
    assertEquals(columnIn(await portal.text(), 1)[0], "Theirs");
    await page.keyboard.press("Enter");
    await showsColumn(page, ["Mine", "Block", "Chop"], 1);
  });

  it("scrolls through a collection a window at a time, edits in it and exports all of it", async () => {
    await using portal = await withCollection(numbered(700), {
      cols: [{ id: "name", editable: true }],
      export: true,
    });
    await using page = await open(portal);
    const area = page.locator(".windowed[style]");
    await area.evaluate((area) => area.scrollTop = area.scrollHeight);
    await showsColumn(page, names(641, 700));
    await click(page, "Bat 700");
    await page.keyboard.type("Last\n");
    await showsColumn(page, [...names(641, 699), "Last"]);
    assertEquals(await exported(page), ["name", ...names(1, 699), "Last"]);
  });

  it("has json-server page, sort, filter, change and delete", async () => {
    const bats = BATS.map((bat) => ({ ...bat, maker: { city: `City ${bat.id}`, zip: 1 } }));
    await using service = await startJsonServer({ bats });
    const URL = "svc/shop/bats/${id}";
    await using portal = await startPortal({
      "site.json": { upstreams: { "/svc/shop": { url: service.url } } },
      "layouts/main.json": layoutFor("svc/shop/bats", {
        paging: true,
        maxRows: 2,
        export: true,
        dataReqParams: [{ id: "q", label: "Find" }],
        edit: { method: "PATCH", URL },
        cols: [{ id: "name" }, { id: "maker.city", editable: true }, {
          id: "Drop",
          cellType: "button",
          method: "DELETE",
          URL,
        }],
      }),
    });
    await using page = await open(portal);
    const request = page.waitForRequest("**/bats?*");
    await follow(page, "name");
    assertEquals(
      (await request).url(),
      `${portal.origin}/svc/shop/bats?_page=1&_limit=2&_sort=name&_order=asc`,
    );
    await showsColumn(page, ["Block", "Chop"]);
    await page.getByText("1–2 of 3").waitFor();
    await click(page, "City 3");
    await page.keyboard.type("Ulm\n");
    await becomes(() => bats[2].maker, { city: "Ulm", zip: 1 });
    assertEquals(await exported(page), [
      "name,maker.city",
      "Block,City 2",
      "Chop,Ulm",
      "Loop,City 1",
    ]);
    await click(page, "Drop");
    await showsColumn(page, ["Chop", "Loop"]);
    await page.getByLabel("Find").pressSequentially("ulm\n");
    await showsColumn(page, ["Chop"]);
  });

  it("leaves an origin that is no upstream to the browser, with no preflight", async () => {
    await using service = startService(() =>
      Response.json(BATS, { headers: { "access-control-allow-origin": "*" } })
    );
    await using portal = await startPortal({
      "layouts/main.json": layoutFor(`${service.url}/bats`, { cols: [{ id: "name" }] }),
    });
    await portal.text();
    assertEquals(service.requests, []);
    await using page = await open(portal, "/", { origins: [service.url] });
    await showsColumn(page, ["Loop", "Block", "Chop"]);
    assertEquals(service.requests.map(({ method, headers }) => [method, headers["topspin-page"]]), [
      ["GET", undefined],
    ]);
  });
});

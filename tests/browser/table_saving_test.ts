import { loadWrites } from "../../islands/table/state/load_writes.ts";
import {
  assertEquals,
  assertMatch,
  assertStrictEquals,
  assertStringIncludes,
  describe,
  it,
} from "../support/std.ts";
import { useBrowser } from "../support/browser.ts";
import { BATS, becomes, numbered, showsColumn, useTables } from "../support/tables.ts";

const name = { id: "name", label: "Name", editable: true };
const drop = { id: "drop", label: "Drop", cellType: "button", method: "DELETE", URL: "api/${id}" };
const PUT = { method: "PUT", URL: "api/${id}" };
const click = (page, name) => page.getByRole("button", { name, exact: true }).first().click();
const idle = (page) => page.locator("td input:not([type=checkbox])").waitFor({ state: "detached" });

async function type(page, shown, text) {
  await click(page, shown);
  await page.keyboard.type(`${text}\n`);
}

/** A service that deletes what it is told to. */
function deleting(rows, headers = {}) {
  return {
    rows: (c) => c.json(rows, 200, headers),
    write(c) {
      rows = rows.filter(({ id }) => c.req.path !== `/api/${id}`);
      return c.body(null, 204);
    },
  };
}

describe("what a table saves", () => {
  const open = useBrowser();
  const tableOf = useTables();

  it("keeps both of two quick changes to a row, and makes the reply the row", async () => {
    const slow = Promise.withResolvers();
    const write = async (c) => {
      await slow.promise;
      const row = await c.req.json();
      return c.json({ ...row, qty: Math.min(row.qty, 5), total: 50 }, 200, { etag: '"v2"' });
    };
    const cols = [{ id: "qty", editable: true }, { id: "total" }, {
      id: "sale",
      cellType: "checkbox",
      editable: true,
    }];
    const rows = [{ id: 1, qty: 1, total: 10, sale: 0 }];
    const portal = await tableOf({ cols, edit: PUT }, { rows, write });
    await using page = await open(portal);
    await click(page, "1");
    await page.keyboard.type("9");
    await page.getByRole("checkbox").check();
    slow.resolve();
    await becomes(portal.writes, [
      'PUT /api/1 {"id":1,"qty":9,"total":10,"sale":0}',
      'PUT /api/1 {"id":1,"qty":5,"total":50,"sale":1}',
    ]);
    assertEquals(portal.requests.at(-1).headers["if-match"], '"v2"');
    await becomes(() => page.locator("td").allTextContents(), ["5", "50", ""]);
  });

  it("tells of a conflict, shows the other's row, and overwrites only on a second Enter", async () => {
    let row = { id: 1, name: "Loop", price: 1, "@odata.etag": 'W/"1"' };
    const write = (c) => c.body(null, c.req.header("if-match") === row["@odata.etag"] ? 204 : 412);
    const portal = await tableOf({ cols: [name, { id: "price" }], edit: PUT }, {
      rows: (c) => c.json([row]),
      write,
    });
    await using page = await open(portal);
    row = { ...row, price: 2, "@odata.etag": 'W/"2"' };
    await type(page, "Loop", "Mine");
    assertMatch(await page.getByRole("alert").textContent(), /Cannot save "Mine".*changed/);
    await showsColumn(page, ["2"], 1);
    await page.keyboard.press("Enter");
    await idle(page);
    assertStringIncludes(portal.writes()[1], '{"id":1,"name":"Mine","price":2,');
  });

  it("saves a list as a list and a time as it was written, and nothing that is only opened", async () => {
    const rows = [{
      id: 1,
      phones: ["111", "222"],
      at: "2027-03-01T14:30:15+01:00",
      note: "a\r\nb",
    }];
    const cols = [{ id: "phones.1" }, { id: "at", cellType: "date" }, { id: "note" }]
      .map((column) => ({ ...column, editable: true }));
    const portal = await tableOf({ cols }, { rows });
    await using page = await open(portal, "/", { timezoneId: "Asia/Tokyo" });
    for (const title of ["Edit note", "Edit at"]) await page.getByTitle(title).click();
    await page.locator("td input").fill("2027-03-02T22:30");
    await type(page, "222", "333");
    await becomes(portal.writes, [
      'POST /svc/bats/rows {"id":1,"at":"2027-03-02T14:30:15+01:00"}',
      'POST /svc/bats/rows {"id":1,"phones":["111","333"]}',
    ]);
  });

  it("keeps the text of a save that is refused or sent to a login page", async () => {
    const replies = [
      (c) => c.redirect("/api/login", 302),
      (c) => c.json({ detail: [{ loc: ["body", "name"], msg: "In use" }] }, 422),
      (c) => c.json({ error: "Sign in first", signInURL: "/auth/login" }, 401),
    ];
    const rows = (c) =>
      c.req.path === "/api/login" ? c.html("<input type=password>") : c.json(BATS);
    const portal = await tableOf({ cols: [name] }, { rows, write: (c) => replies.pop()(c) });
    await using page = await open(portal);
    await type(page, "Loop", "Lob");
    await page.getByRole("link", { name: "Sign in again" }).waitFor();
    await page.keyboard.press("Enter");
    await page.getByText('Cannot save "Lob": In use').first().waitFor();
    await page.keyboard.press("Enter");
    await page.getByRole("alert").filter({ hasNotText: "In use" }).waitFor();
    assertEquals([await page.locator("td input").inputValue(), replies], ["Lob", []]);
    await showsColumn(page, ["Loop", "Block", "Chop"]);
  });

  it("saves once for the options that arrow keys pass, and not after Escape", async () => {
    const cols = [{ id: "size", cellType: "select", options: ["S", "M", "L", "XL"] }];
    const portal = await tableOf({ cols }, { rows: [{ id: 1, size: "S" }] });
    await using page = await open(portal);
    await page.getByRole("combobox").focus();
    for (
      const key of ["ArrowDown", "Escape", "ArrowDown", "ArrowDown", "Enter", "ArrowDown", "Tab"]
    ) {
      await page.keyboard.press(key);
    }
    await becomes(
      portal.writes,
      ["L", "XL"].map((size) => `POST /svc/bats/rows {"id":1,"size":"${size}"}`),
    );
  });

  it("waits for its code on one promise, so that no save overtakes another", async () => {
    const [first, second] = [loadWrites(), loadWrites()];
    assertStrictEquals(first, second);
    await first;
  });

  it("leaves rows out of an action once they are deleted, here or elsewhere", async () => {
    const service = deleting(numbered(3));
    const actions = [{ id: "Ship", actionURL: "api/ship" }];
    const portal = await tableOf(
      { cols: [name, { cellType: "selector" }, drop], actions },
      service,
    );
    await using page = await open(portal);
    await page.getByLabel("Select the rows shown").check();
    await click(page, "Drop");
    await page.getByText("2 selected").waitFor();
    await portal.request("/api/3", { method: "DELETE" });
    await page.evaluate(() => globalThis.probe.update("t"));
    await page.getByText("1 selected").waitFor();
    await click(page, "Ship");
    await becomes(() => portal.writes().at(-1), 'POST /api/ship {"param":[{"id":2}]}');
  });

  it("reloads past the browser's cache", async () => {
    const service = deleting(BATS, { "cache-control": "max-age=60" });
    const portal = await tableOf({ cols: [name, drop] }, service);
    // Playwright switches the cache off while it routes requests.
    const before = (page) => page.context().unrouteAll();
    await using page = await open(portal, "/", { before });
    for (const left of [["Block", "Chop"], ["Chop"]]) {
      await click(page, "Drop");
      await showsColumn(page, left);
    }
  });

  it("deletes the right long id in a browser whose JSON shows a reviver no source", async () => {
    const rows = (c) => c.text('[{"id":9007199254740993}]');
    const portal = await tableOf({ cols: [drop] }, { rows });
    const before = (page) =>
      page.addInitScript(() => {
        const { parse } = JSON;
        delete JSON.rawJSON;
        JSON.parse = (text, revive) =>
          parse(
            text,
            revive && function (key, value) {
              return revive.call(this, key, value);
            },
          );
      });
    await using page = await open(portal, "/", { before });
    await click(page, "Drop");
    await becomes(portal.writes, ["DELETE /api/9007199254740993?id=9007199254740993"]);
  });

  it("keeps each value's direction on a right-to-left page", async () => {
    const cols = [{ id: "tel" }, { id: "tel", editable: true }, { id: "tel", cellType: "tel" }];
    await using page = await open(
      await tableOf({ cols }, { rows: [{ id: 1, tel: "+49 30 1234" }] }),
    );
    const startsLeft = await page.locator("td").evaluateAll((cells) => {
      document.dir = "rtl";
      return cells.map((cell) => {
        const text = document.createTreeWalker(cell, NodeFilter.SHOW_TEXT).nextNode();
        const [first, last] = [0, 10].map((start) => {
          const range = document.createRange();
          range.setStart(text, start);
          range.setEnd(text, start + 1);
          return range.getBoundingClientRect().x;
        });
        return first < last;
      });
    });
    assertEquals(startsLeft, [true, true, true]);
  });

  it("prints all rows of a table that draws a window of them", async () => {
    const portal = await tableOf({ cols: [name], height: "10rem" }, { rows: numbered(200) });
    await using page = await open(portal);
    const drawnFor = (type) =>
      page.evaluate(
        (type) => (dispatchEvent(new Event(type)), document.querySelector("tbody").rows.length),
        type,
      );
    await becomes(() => drawnFor("beforeprint"), 200);
    await page.emulateMedia({ media: "print" });
    const hidden = await page.locator(".table-scroller").evaluate((area) =>
      area.scrollHeight - area.clientHeight
    );
    assertEquals(hidden, 0);
    await page.emulateMedia({ media: "screen" });
    await becomes(() => drawnFor("afterprint"), 60);
  });
});

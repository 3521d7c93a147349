import { parse } from "csv-parse/sync";
import { assertEquals, assertStringIncludes, describe, it } from "../support/std.ts";
import { eventually, useBrowser } from "../support/browser.ts";
import { BATS, becomes, columnIn, showsColumn, useTables } from "../support/tables.ts";

const name = { id: "name", label: "Name", editable: true };
const drop = { id: "drop", label: "Drop", cellType: "button", method: "DELETE", URL: "api/x" };
const dataReqParams = [{ id: "q", label: "Find" }];
const click = (page, name, nth = 0) => page.getByRole("button", { name }).nth(nth).click();
const reload = (page, id = "t") => page.evaluate((id) => globalThis.probe.update(id), id);
const echo = (c) => c.json([{ id: 1, name: c.req.query("q") ?? "all" }]);

describe("a table, given what broke other tables", () => {
  const open = useBrowser();
  const tableOf = useTables();

  it("tells apart ids beyond 2^53", async () => {
    const rows = (c) => c.text('[{"id":9007199254740993},{"id":9007199254740992}]');
    const portal = await tableOf({ cols: [{ id: "id" }, drop] }, { rows });
    await using page = await open(portal);
    await showsColumn(page, ["9007199254740993", "9007199254740992"]);
    await click(page, "Drop");
    await becomes(portal.writes, ["DELETE /api/x?id=9007199254740993"]);
  });

  it("shows 0 and false, leaves null blank, and sends the id 0", async () => {
    const cols = [{ id: "n" }, { id: "b" }, { id: "z" }, drop];
    const portal = await tableOf({ cols }, { rows: [{ id: 0, n: 0, b: false, z: null }] });
    await using page = await open(portal);
    assertEquals(await page.locator("td").allTextContents(), ["0", "false", "", "Drop"]);
    await click(page, "Drop");
    await becomes(portal.writes, ["DELETE /api/x?id=0"]);
  });

  for (const timezoneId of ["America/Santiago", "Pacific/Auckland"]) {
    it(`keeps a day the same day in ${timezoneId}`, async () => {
      const cols = [{ id: "day", cellType: "date", editable: true }];
      const portal = await tableOf({ cols }, { rows: [{ id: 1, day: "2020-08-02" }] });
      assertEquals(columnIn(await portal.text()), ["Aug 2, 2020"]);
      await using page = await open(portal, "/", { timezoneId });
      await click(page, "Aug 2, 2020");
      assertEquals(await page.locator("td input").inputValue(), "2020-08-02");
      await page.locator("td input").fill("2020-08-03");
      await page.keyboard.press("Enter");
      await showsColumn(page, ["Aug 3, 2020"]);
      assertEquals(portal.writes(), ['POST /svc/bats/rows {"id":1,"day":"2020-08-03"}']);
    });
  }

  it("shows, sorts and polls with awkward names", async () => {
    const ids = ["first name", "a-b", "Omgång"];
    const rowOf = (id, ...values) => ({
      id,
      ...Object.fromEntries(ids.map((id, i) => [id, values[i]])),
    });
    const rows = [rowOf(1, "b", "x", "2"), rowOf(2, "a", "y", "1")];
    const definition = { cols: ids.map((id) => ({ id })), pollDataSec: 0.2 };
    const portal = await tableOf(definition, { rows, view: { rowId: "my-table" } });
    await using page = await open(portal);
    for (const [column, texts] of [["a", "b"], ["x", "y"], ["1", "2"]].entries()) {
      await page.getByRole("link", { name: ids[column] }).click();
      await showsColumn(page, texts, column, "my-table");
    }
    rows.push(rowOf(3, "c", "z", "0"));
    await showsColumn(page, ["0", "1", "2"], 2, "my-table");
  });

  it("counts 204, an empty 200 and plain OK as success", async () => {
    const replies = [new Response(null, { status: 204 }), new Response(""), new Response("OK")];
    const portal = await tableOf({ cols: [{ ...drop, update: "probe" }] }, {
      write: () => replies.pop(),
    });
    await using page = await open(portal);
    for (const { id } of BATS) {
      await click(page, "Drop", id - 1);
      await becomes(() => page.locator("output").textContent(), `update {"id":${id}}`);
    }
    assertEquals(await page.getByRole("alert").count(), 0);
  });

  it("keeps the rows of the later filter when the earlier one answers last", async () => {
    const slow = Promise.withResolvers();
    const rows = async (c) => (c.req.query("q") === "a" && await slow.promise, echo(c));
    const portal = await tableOf({ cols: [name], dataReqParams }, { rows });
    await using page = await open(portal);
    await page.getByLabel("Find").pressSequentially("a\n");
    await becomes(() => portal.lines().at(-1), "GET /svc/bats/rows?q=a");
    await page.keyboard.type("b\n");
    await showsColumn(page, ["ab"]);
    slow.resolve();
    await page.evaluate(() => fetch("/svc/bats/rows?q=a"));
    assertEquals(await page.locator("td").allTextContents(), ["ab"]);
    assertEquals(await page.getByRole("alert").count(), 0);
  });

  it("leaves text, caret and focus alone through a reload that reorders the rows", async () => {
    let rows = BATS;
    const portal = await tableOf({ cols: [name, { id: "price" }] }, { rows: (c) => c.json(rows) });
    await using page = await open(portal);
    await click(page, "Loop");
    await page.keyboard.type("Smsh");
    await page.keyboard.press("ArrowLeft");
    await page.keyboard.press("ArrowLeft");
    rows = BATS.map((bat) => ({ ...bat, price: bat.id })).reverse();
    await reload(page);
    await showsColumn(page, ["1", "2", "3"], 1);
    await page.keyboard.type("a");
    assertEquals([await page.locator("input:focus").inputValue(), portal.writes()], ["Smash", []]);
    await page.keyboard.press("Escape");
    await showsColumn(page, ["Chop", "Block", "Loop"]);
  });

  it("sends the id of the top row after sorting downwards", async () => {
    const portal = await tableOf({ cols: [{ id: "price" }, drop] });
    await using page = await open(portal, "/?t.sort=price");
    await page.getByRole("link", { name: "price" }).click();
    await showsColumn(page, ["100", "30", "9"]);
    await click(page, "Drop");
    await becomes(portal.writes, ["DELETE /api/x?id=2"]);
  });

  it("sends one request for a double click and an Enter on a slow button", async () => {
    const slow = Promise.withResolvers();
    const portal = await tableOf({ cols: [drop] }, {
      write: async (c) => (await slow.promise, c.json({})),
    });
    await using page = await open(portal);
    await page.getByRole("button", { name: "Drop" }).first().dblclick();
    await page.keyboard.press("Enter");
    slow.resolve();
    await becomes(() => portal.lines().slice(1), ["DELETE /api/x?id=1", "GET /svc/bats/rows"]);
  });

  it("changes nothing under the caret of a number", async () => {
    const portal = await tableOf({
      cols: [{ id: "price", cellType: "number", digits: 1, editable: true }],
    });
    await using page = await open(portal);
    for (const [nth, text] of ["0.05", "3.10"].entries()) {
      await page.locator("td button").nth(nth).click();
      for (const [index, key] of [...text].entries()) {
        await page.keyboard.type(key);
        assertEquals(await page.locator("input:focus").inputValue(), text.slice(0, index + 1));
      }
      await page.keyboard.press("Enter");
      await page.locator("td input").waitFor({ state: "detached" });
    }
    assertEquals(portal.requests.slice(1).map(({ body }) => JSON.parse(body).price), [0.05, 3.1]);
  });

  it("does not save on the Enter that ends a composition", async () => {
    const portal = await tableOf({ cols: [name] });
    await using page = await open(portal);
    await click(page, "Loop");
    await page.keyboard.insertText("卓");
    await page.locator("td input").dispatchEvent("keydown", { key: "Enter", isComposing: true });
    await page.keyboard.insertText("球");
    await page.keyboard.press("Enter");
    await becomes(portal.writes, ['POST /svc/bats/rows {"id":1,"name":"卓球"}']);
  });

  it("keeps URL, inputs and rows in step through filter, reload, clear and Back", async () => {
    const portal = await tableOf({ cols: [name], dataReqParams }, { rows: echo });
    await using page = await open(portal);
    const agree = async (search, text) => {
      await showsColumn(page, [text || "all"]);
      assertEquals([new URL(page.url()).search, await page.getByLabel("Find").inputValue()], [
        search,
        text,
      ]);
    };
    await page.getByLabel("Find").pressSequentially("a&b\n");
    await agree("?t.f.q=a%26b", "a&b");
    await page.reload();
    await page.locator("html[data-ready]").waitFor();
    await agree("?t.f.q=a%26b", "a&b");
    await page.getByRole("link", { name: "Clear" }).click();
    await agree("", "");
    await page.goBack();
    await agree("?t.f.q=a%26b", "a&b");
  });

  it("exports all rows so that a spreadsheet reads them and runs nothing", async () => {
    const rows = ["=1+1", 'say "hi",\nthen go', "ä", -5].map((name, id) => ({ id, name }));
    const portal = await tableOf({ cols: [name, drop], maxRows: 2, export: true }, { rows });
    await using page = await open(portal);
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      click(page, "Export CSV"),
    ]);
    const bytes = await Deno.readFile(await download.path());
    assertEquals([...bytes.slice(0, 3)], [0xef, 0xbb, 0xbf]);
    const text = new TextDecoder().decode(bytes);
    assertEquals(parse(text).flat(), ["Name", "'=1+1", 'say "hi",\nthen go', "ä", "-5"]);
    assertStringIncludes(text, "\r\n-5\r\n");
  });

  for (const dialect of ["json", "pong-2"]) {
    it(`runs nothing that a cell holds in ${dialect}`, async () => {
      const run = "document.title='ran'";
      const text = `<img src=x onerror="${run}"></script><script>${run}</script>\u2028end`;
      const rows = [{ id: '"><', text, url: ` java\tscript:${run}` }];
      const cols = [{ id: "text" }, { id: "text", html: true }, { id: "url", cellType: "link" }, {
        id: "url",
        cellType: "img",
      }, drop];
      const portal = await tableOf({ cols }, { rows, dialect });
      await using page = await open(portal);
      rows.unshift({ ...rows[0], id: 2 });
      await click(page, "Drop");
      await becomes(portal.writes, ["DELETE /api/x?id=%22%3E%3C"]);
      await reload(page);
      await eventually(async () =>
        assertEquals(await page.locator(".tContentC1").getByText("end").count(), 2)
      );
      assertEquals(await page.locator("td :is(script, a, [onerror], [src*=script])").count(), 0);
      assertEquals(await page.title(), "Test");
      // Chromium reports a handler as soon as the sanitiser parses it, in a document where none runs.
      page.errors = page.errors.filter((error) => !error.includes("inline event handler"));
    });
  }
});

import { assertEquals, describe, it } from "../support/std.ts";
import { useBrowser } from "../support/browser.ts";
import { becomes, numbered, showsColumn, useTables } from "../support/tables.ts";

const definition = { maxRows: 2, cols: [{ id: "name", editable: true }, { id: "id" }] };
const heading = (page, name) => page.getByRole("link", { name, exact: true });

describe("a table whose service answers with many rows", () => {
  const open = useBrowser();
  const tableOf = useTables();

  it("has the server cut out a page until the rows have arrived, then sorts them itself", async () => {
    const portal = await tableOf(definition, { rows: numbered(600) });
    await using page = await open(portal);
    const { promise: released, resolve: release } = Promise.withResolvers();
    await page.route("**/rows", (route) => released.then(() => route.continue()));
    await page.getByRole("link", { name: "Last page" }).click();
    await showsColumn(page, ["Bat 599", "Bat 600"]);

    const arrived = page.waitForEvent("requestfinished", (sent) => sent.url().endsWith("/rows"));
    release();
    await arrived;
    await heading(page, "id").click();
    await showsColumn(page, ["Bat 1", "Bat 2"]);
    const asked = portal.requests.length;
    await heading(page, "id").click();
    await showsColumn(page, ["Bat 600", "Bat 599"]);
    assertEquals([portal.requests.length, page.loads], [asked, 1]);
  });

  it("loads the rows itself where the server cannot help", async () => {
    await using page = await open(await tableOf(definition, { rows: numbered(600) }));
    await page.route("**/_topspin/view*", (route) => route.abort());
    await page.getByRole("link", { name: "Last page" }).click();
    await showsColumn(page, ["Bat 599", "Bat 600"]);
  });

  it("keeps an edit in rows that it had fetched ahead", async () => {
    const portal = await tableOf(definition, { rows: numbered(5) });
    await using page = await open(portal);
    await heading(page, "id").hover();
    await becomes(() => portal.requests.length, 2);
    await page.getByRole("button", { name: "Bat 1" }).click();
    await page.keyboard.type("Renamed\n");
    await showsColumn(page, ["Renamed", "Bat 2"]);
    await page.getByRole("link", { name: "Next page" }).click();
    await showsColumn(page, ["Bat 3", "Bat 4"]);
    await page.getByRole("link", { name: "First page" }).click();
    await showsColumn(page, ["Renamed", "Bat 2"]);
  });

  it("shows an edit in its own row only, where two rows have one id", async () => {
    const rows = [{ id: 1, name: "Loop" }, { id: 1, name: "Chop" }];
    await using page = await open(await tableOf(definition, { rows }));
    await page.getByRole("button", { name: "Chop" }).click();
    await page.keyboard.type("Renamed\n");
    await showsColumn(page, ["Loop", "Renamed"]);
    await heading(page, "name").click();
    await heading(page, "name").click();
    await showsColumn(page, ["Renamed", "Loop"]);
  });
});

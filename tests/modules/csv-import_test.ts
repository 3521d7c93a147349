import { Buffer } from "node:buffer";
import { accessibilityViolations, useBrowser } from "../support/browser.ts";
import { usePortal } from "../support/shared_portal.ts";
import { collectionFiles } from "../support/shop.ts";
import { assertEquals, assertMatch, assertNotMatch, describe, it } from "../support/std.ts";
import { layoutOf } from "../support/portal.ts";

const fields = [{ id: "name", required: true, unique: true }, { id: "born", type: "date" }, {
  id: "tutor",
  to: "people",
}];
const files = {
  "site.json": { pages: true, auth: { accounts: true } },
  ...collectionFiles({
    people: { fields, access: { read: "public", write: "public" } },
    shown: { fields, access: { read: "public", write: "user" } },
  }),
  "layouts/own.json": layoutOf([{ type: "csv-import", resourceURL: "shown" }]),
};
const IMPORT_PAGE = "/?layout=people/import";

const choose = (page, text) =>
  page.locator("[type=file]")
    .setInputFiles({ name: "people.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
const button = (page, name) => page.getByRole("button", { name, exact: true });
const post = (page, name) => Promise.all([page.waitForEvent("load"), button(page, name).click()]);
const cellsOf = (page, name) =>
  page.getByRole("region", { name }).getByRole("cell").allInnerTexts();

describe("importing from a list page", () => {
  const portal = usePortal(files);
  const open = useBrowser();
  const stored = async (name) =>
    (await (await portal.request(`/svc/people/rows?_q=${name}`)).json()).map(({ born }) => born);

  it("shows the problems, then the rows, and stores only when asked", async () => {
    await using page = await open(portal, "/?layout=people");
    await page.getByRole("link", { name: "Import" }).click();
    await page.waitForURL(/import/);
    await choose(page, "name,born\nAda,1815-12-10\n,soon\n");
    await page.getByText("The file has 2 problems").waitFor();
    assertMatch((await cellsOf(page, "Problems")).join("|"), /3\|born\|[^|]*soon/);
    assertEquals(await page.getByRole("button", { name: /^Import/ }).count(), 0);
    assertEquals(await accessibilityViolations(page), []);

    await choose(page, "name,born\nAda,1815-12-10\n<b>Bo,\n");
    await button(page, "Import 2 records").waitFor();
    assertEquals(await cellsOf(page, "Preview"), ["Ada", "1815-12-10", "<b>Bo", ""]);
    assertEquals(await stored("Ada"), []);
    await button(page, "Import 2 records").click();
    await page.getByText("Records imported: 2").waitFor();
    assertEquals(await stored("Ada"), ["1815-12-10"]);
  });

  it("offers the options that settle a problem", async () => {
    await using page = await open(portal, IMPORT_PAGE);
    await choose(page, "name,born,shoe\nCyd,03/04/2001,41\n");
    await page.getByLabel("Leave out the column “shoe”").check();
    await page.getByLabel("Dates").selectOption("mdy");
    await page.getByRole("cell", { name: "2001-03-04" }).waitFor();
    await button(page, "Import one record").click();
    await page.getByText("Records imported: 1").waitFor();
    assertEquals(await stored("Cyd"), ["2001-03-04"]);
  });

  it("previews a reference by its title", async () => {
    await portal.post("/svc/people", { name: "Hal" });
    await using page = await open(portal, IMPORT_PAGE);
    await choose(page, "name,tutor\nIda,hal\n");
    await button(page, "Import one record").waitFor();
    assertEquals(await cellsOf(page, "Preview"), ["Ida", "Hal"]);
  });

  it("stores nothing if the collection has changed since the preview", async () => {
    await using page = await open(portal, IMPORT_PAGE);
    await choose(page, "name\nDee\nEli\n");
    await button(page, "Import 2 records").waitFor();
    await portal.post("/svc/people", { name: "Eli" });
    await button(page, "Import 2 records").click();
    await page.getByText("Nothing was imported").waitFor();
    assertEquals(await stored("Dee"), []);
  });

  it("keeps the file without JavaScript, and stores none that was not previewed", async () => {
    await using page = await open(portal, IMPORT_PAGE, { javaScriptEnabled: false });
    await post(page, "Check the file");
    await page.getByText("Choose a file first").waitFor();
    await choose(page, "name\nFay\n");
    await post(page, "Check the file");
    await choose(page, "name;born\nGül;24.12.1990\n");
    await post(page, "Import one record");
    assertEquals([await stored("Fay"), await stored("Gül")], [[], []]);
    await post(page, "Import one record");
    await page.getByText("The file has been imported").waitFor();
    await page.reload();
    assertEquals([await stored("Fay"), await stored("Gül")], [[], ["1990-12-24"]]);
  });

  it("is not offered to a visitor who may only read", async () => {
    assertMatch(await portal.text("/?layout=people"), /<a [^>]*people\/import/);
    assertNotMatch(await portal.text("/?layout=shown"), /<a [^>]*shown\/import/);
    const html = await portal.text("/?layout=own");
    assertMatch(html, /You may not add records here/);
    assertNotMatch(html, /type="file"/);
  });
});

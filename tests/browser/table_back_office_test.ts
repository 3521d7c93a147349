import { assertEquals, assertLess, assertMatch, describe, it } from "../support/std.ts";
import { enterAccount, startWithAccounts, withAccounts } from "../support/accounts.ts";
import { accessibilityViolations, hydrated, useBrowser } from "../support/browser.ts";
import { orderTableFiles } from "../support/order_tables.ts";
import { layoutOf, startPortal } from "../support/portal.ts";
import { collectionFiles } from "../support/shop.ts";
import { becomes, showsColumn } from "../support/tables.ts";

const click = (page, name) => page.getByRole("button", { name, exact: true }).first().click();
const orders = (page, ...ids) => showsColumn(page, ids.map((id) => `Order ${id}`), 1);
const patch = (portal, path, body) =>
  portal.request(path, {
    method: "PATCH",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(body),
  });

describe("a table of a back office", () => {
  const open = useBrowser();

  it("searches as one types, filters, follows Back and remembers its columns", async () => {
    await using portal = await startPortal(orderTableFiles());
    await using page = await open(portal, "/", { timezoneId: "America/Lima" });
    assertEquals(await accessibilityViolations(page), []);
    await page.getByRole("searchbox").pressSequentially("zof");
    await orders(page, 1, 3);
    await page.getByLabel("Placed to").fill("2026-01-31");
    await orders(page, 1);
    await becomes(() => page.locator("tfoot span").textContent(), "0.30");
    await page.getByLabel("Total from").pressSequentially("1\n");
    await page.getByRole("link", { name: "Clear search and filters" }).click();
    await orders(page, 1, 2, 3);
    await page.goBack();
    await page.goBack();
    await orders(page, 1);
    assertEquals([await page.getByRole("searchbox").inputValue(), page.loads], ["zof", 1]);

    await click(page, "Columns");
    await page.getByRole("checkbox", { name: "Freight" }).check();
    await page.goto(portal.origin);
    await showsColumn(page, ["0.20", "", "5.00"], 5);
  });

  it("changes and deletes the selected rows, and takes the delete back", async () => {
    await using portal = await startPortal(orderTableFiles());
    await using page = await open(portal);
    const dialog = page.getByRole("dialog");
    const selectTwo = async () => {
      for (const id of [1, 2]) await page.getByLabel(`Select Order ${id}`).check();
    };
    await selectTwo();
    await click(page, "Change selected");
    await dialog.getByLabel("Status", { exact: true }).selectOption("Paid");
    assertEquals(await accessibilityViolations(page), []);
    await click(dialog, "Save");
    await page.getByText("Changed 2 of 2").waitFor();
    await page.getByRole("combobox", { name: "Status", exact: true }).selectOption("Paid");
    await orders(page, 1, 2);

    await selectTwo();
    await click(page, "Delete selected");
    assertMatch(await dialog.textContent(), /Delete 2 records\?.*Order 1, Order 2.*Lines \(3\)/);
    await click(dialog, "Delete");
    await orders(page);
    await click(page, "Undo");
    await orders(page, 1, 2);
  });

  it("adds rows one after another by keyboard, and its total follows", async () => {
    await using portal = await startPortal(orderTableFiles());
    await using page = await open(portal, "/?layout=lines&id=3");
    await page.getByLabel("Product").click();
    for (
      const [product, quantity, amounts] of [["Vol 2", 2, ["39.98"]], ["Vol 10", 3, [
        "39.98",
        "0.30",
      ]]]
    ) {
      await page.locator(".add-line [role=combobox]:focus").waitFor();
      await page.keyboard.type(product);
      await page.getByRole("option", { name: product }).click();
      await page.getByRole("textbox", { name: "Quantity" }).pressSequentially(`${quantity}\n`);
      await showsColumn(page, amounts, 2);
    }
    await becomes(() => page.locator("tfoot span").textContent(), "40.28");
    assertEquals(await accessibilityViolations(page), []);
  });

  it("has a row's title and button in sight on a phone", async () => {
    await using portal = await startPortal(orderTableFiles());
    await patch(portal, "/svc/customers/rows/1", { name: "Long name ".repeat(20) });
    await using page = await open(portal, "/", { viewport: { width: 375, height: 700 } });
    const { x, width } = await page.getByRole("button", { name: "Delete: Order 1" }).boundingBox();
    assertLess(x + width, 375);
    assertEquals(
      await page.locator("html, .table-scroller").evaluateAll((all) =>
        all.map((area) => area.scrollWidth - area.clientWidth)
      ),
      [0, 0],
    );
    await page.getByText("Filters").click();
    await page.getByLabel("Total from").waitFor();
    assertEquals(await accessibilityViolations(page), []);
  });

  it("hears when a record changes whose title it shows", async () => {
    await using portal = await startPortal(orderTableFiles());
    await using page = await open(portal);
    await patch(portal, "/svc/customers/rows/1", { name: "Zoe" });
    await showsColumn(page, ["Zoe", "Łucja Nowak", "Zoe"], 2);
  });

  it("drops its rows when the visitor loses the right to them", async () => {
    const files = orderTableFiles(["seller"]);
    await using portal = await startWithAccounts(files, { ada: ["seller"] });
    await using page = await open(portal, "/auth/login");
    await Promise.all([page.waitForResponse("**/_live*"), enterAccount(page, "ada")]);
    await orders(page, 1, 2, 3);
    await withAccounts(portal.site.path, {}, (accounts) => accounts.remove("ada"));
    await patch(portal, "/svc/customers/rows/1", { name: "Zoe" });
    await page.getByRole("alert").waitFor();
    await orders(page);
  });

  it("stays live with more tables and windows than a browser has connections", async () => {
    const names = ["a", "b", "c"];
    const each = (value) => Object.fromEntries(names.map((name) => [name, value]));
    await using portal = await startPortal({
      ...collectionFiles(each({ fields: ["name"] }), each([{ name: "Old" }])),
      "layouts/main.json": layoutOf(
        names.map((name) => ({ rowId: name, type: "pong-table", resourceURL: name })),
      ),
    });
    await using first = await open(portal);
    const windows = [first];
    while (windows.length < 4) {
      const page = await first.context().newPage();
      await page.goto(portal.origin);
      await hydrated(page);
      windows.push(page);
    }
    for (const name of names) await patch(portal, `/svc/${name}/rows/1`, { name: "New" });
    for (const page of windows) for (const name of names) await showsColumn(page, ["New"], 1, name);
  });
});

import { gzipSync } from "node:zlib";
import { accessibilityViolations, eventually, hydrated, useBrowser } from "../support/browser.ts";
import { demoFiles } from "../support/demo.ts";
import { usePortal } from "../support/shared_portal.ts";
import {
  assertEquals,
  assertLess,
  assertMatch,
  assertStringIncludes,
  describe,
  it,
} from "../support/std.ts";

const PHONE = { width: 375, height: 700 };
const LINES = [["Carbon Attack", 2], ["Loop 2.1", 3], ["Double Bat Case", 1]];
const PAGES =
  `orders products customers/record&id=1 orders/record&id=1070 orders/record&id=1070&tabs=editTab
  products/record&id=1&tabs=historyTab products/new orders/import orders/deleted orders/record&id=0`
    .split(/\s+/).map((page) => `/?layout=office/${page}`);

describe("the demo's back office", () => {
  const open = useBrowser();
  const portal = usePortal(demoFiles(), { development: false });

  for (const javaScriptEnabled of [true, false]) {
    const how = javaScriptEnabled ? "with" : "without";
    it(`takes an order of three lines, and keeps its customer, ${how} JavaScript`, async () => {
      await using page = await open(portal, "/?layout=office", { javaScriptEnabled });
      const arrive = async (heading) => {
        await page.getByRole("heading", { level: 1, name: heading }).waitFor();
        if (javaScriptEnabled) await hydrated(page);
      };
      const viaMenu = async (name) => {
        await page.getByRole("navigation", { name: "Menu" }).getByRole("link", { name }).click();
        await arrive(name);
      };
      const revenue = async () =>
        Number((await page.locator("#revenueContent dd").innerText()).replace(/\D/g, ""));
      const before = await revenue();

      await viaMenu("Customers");
      await page.getByRole("link", { name: "Ping Praha" }).click();
      await arrive("Ping Praha");
      const customerPage = page.url();
      await page.getByRole("link", { name: "New" }).click();
      await arrive("New order");
      await page.getByLabel("Placed").fill("2026-12-18");
      await page.getByLabel("Freight").fill("5.30");
      await page.getByRole("button", { name: "Create" }).click();
      await arrive(/^Order \d+$/);
      assertStringIncludes(await page.locator("#recordContent").innerText(), "Ping Praha");

      const adding = page.getByRole("form", { name: "Add a row" });
      for (const [product, quantity] of LINES) {
        const picker = adding.getByRole("combobox", { name: "Product" });
        if (javaScriptEnabled) {
          await picker.fill(product.slice(0, 6));
          await page.getByRole("option", { name: product }).click();
        } else await picker.selectOption({ label: product });
        await adding.getByLabel("Quantity").fill(String(quantity));
        await adding.getByRole("button", { name: "Add" }).click();
        await page.getByRole("table").getByText(product).waitFor();
      }
      assertStringIncludes(await page.locator("tfoot").innerText(), "€414.70");
      await eventually(async () =>
        assertMatch(await page.locator("#recordContent").innerText(), /Total\s+€420.00/)
      );

      await viaMenu("Dashboard");
      assertEquals(await revenue(), before + 420);

      await page.goto(customerPage);
      await page.locator("#heading").getByRole("button", { name: "Delete" }).click();
      await page.getByRole("alert").getByText(/Cannot delete “Ping Praha”.*Orders/).waitFor();
      assertEquals((await portal.request(customerPage.slice(portal.origin.length))).status, 200);
    });
  }

  it("shows a saved change in the heading, the fields and the history at once", async () => {
    await using page = await open(portal, "/?layout=office/customers/record&id=3");
    await page.getByRole("link", { name: "Edit" }).click();
    await page.getByLabel("Name").fill("Green Net Academy");
    // Until its island has come, the form posts as it does without JavaScript.
    await page.locator("#editContent:not([aria-busy])").waitFor();
    await page.getByRole("button", { name: "Save" }).click();
    await page.getByRole("heading", { level: 1, name: "Green Net Academy" }).waitFor();
    await page.getByRole("link", { name: "History" }).click();
    await page.getByText("Blue Net Academy → Green Net Academy").waitFor();
    await page.getByRole("link", { name: "Overview" }).click();
    await page.locator("#recordContent").getByText("Green Net Academy").waitFor();
    assertEquals(page.loads, 1);
    assertEquals(await page.locator("time", { hasText: "UTC" }).count(), 0);
  });

  it("has its menu in a drawer on a phone, also without JavaScript", async () => {
    await using page = await open(portal, "/?layout=office", {
      viewport: PHONE,
      javaScriptEnabled: false,
    });
    const products = page.getByRole("link", { name: "Products" });
    assertEquals(await products.isVisible(), false);
    await page.getByRole("button", { name: "Menu" }).click();
    await products.click();
    await page.getByRole("heading", { level: 1, name: "Products" }).waitFor();
  });

  for (const path of PAGES) {
    it(`is accessible in light and dark, fits a phone and has 50 kB of script at ${path}`, async () => {
      const scripts = new Set();
      const before = (page) =>
        page.on(
          "request",
          (request) => request.url().endsWith(".js") && scripts.add(request.url()),
        );
      await using page = await open(portal, path, { before });
      assertEquals(await accessibilityViolations(page), []);
      await page.setViewportSize(PHONE);
      await page.emulateMedia({ colorScheme: "dark" });
      assertEquals(await accessibilityViolations(page), []);
      assertEquals(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
      let bytes = 0;
      for (const url of scripts) {
        const script = await (await portal.request(new URL(url).pathname)).text();
        bytes += gzipSync(script, { level: 9 }).length;
      }
      assertLess(bytes, 50_000);
    });
  }
});

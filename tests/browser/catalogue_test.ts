import { assertEquals, describe, it } from "../support/std.ts";
import { accessibilityViolations, useBrowser } from "../support/browser.ts";
import { becomes, showsColumn } from "../support/tables.ts";
import { demoFiles } from "../support/demo.ts";
import { startPortal } from "../support/portal.ts";

describe("the demo's catalogue", () => {
  const open = useBrowser();

  it("filters the products and keeps an order with its total", async () => {
    await using portal = await startPortal(demoFiles());
    await using page = await open(portal, "/?layout=catalogue");
    const total = () => page.locator("#totalContent dd").last().textContent();
    assertEquals(await total(), "€255.90");
    await page.getByLabel("Category").selectOption("Bats");
    await page.getByLabel("Price").selectOption("Up to €25");
    await becomes(() => page.locator(".pongList .cellname").allTextContents(), ["School Pair"]);

    await page.getByRole("button", { name: "Enlarge School Pair" }).click();
    await becomes(
      () => page.locator("dialog[open] img").evaluate((img) => img.naturalWidth > 0),
      true,
    );
    assertEquals(await accessibilityViolations(page), []);
    await page.keyboard.press("Escape");

    await page.getByRole("button", { name: "Add to order" }).click();
    await page.getByRole("button", { name: "Remove: Tournament Net" }).click();
    await showsColumn(page, ["Match Three-Star", "Allround Classic", "School Pair"], 0, "order");
    await page.locator("#orderContentR2C1 button").click();
    await page.keyboard.type("10\n");
    await becomes(total, "€441.00");
    assertEquals([await accessibilityViolations(page), page.loads], [[], 1]);
  });
});

import { afterAll, assertEquals, beforeAll, describe, it } from "../support/std.ts";
import { accessibilityViolations, eventually, useBrowser } from "../support/browser.ts";
import { demoFiles } from "../support/demo.ts";
import { startPortal } from "../support/portal.ts";

const files = demoFiles();
const LAYOUTS = Object.keys(files).flatMap((name) =>
  name.match(/^layouts\/(.+)\.json$/)?.[1] ?? []
);
const PHONE = { width: 375, height: 700 };

describe("the demo", () => {
  const open = useBrowser();
  let portal;
  beforeAll(async () => portal = await startPortal(files));
  afterAll(() => portal[Symbol.asyncDispose]());

  /** Opens each dialog and menu by keyboard, checks it, and closes it again. */
  async function checkOverlays(page) {
    const openers = page.locator("[command=show-modal]:visible, [popovertarget]:visible");
    for (const opener of await openers.all()) {
      await opener.press("Enter");
      const overlay = page.locator("dialog[open], :popover-open");
      await overlay.waitFor();
      assertEquals(await accessibilityViolations(page), []);
      await page.keyboard.press("Escape");
      await overlay.waitFor({ state: "detached" });
      assertEquals(await opener.evaluate((element) => element.matches(":focus")), true);
    }
  }

  for (const layout of LAYOUTS) {
    for (const colorScheme of ["light", "dark"]) {
      it(`breaks no WCAG rule on "${layout}" in ${colorScheme}, dialogs included`, async () => {
        await using page = await open(portal, `/?layout=${layout}`, { colorScheme });
        await page.locator(".loading").waitFor({ state: "detached" });
        assertEquals(await accessibilityViolations(page), []);
        await checkOverlays(page);
      });
    }

    it(`fits "${layout}" on a phone in German, with no warning`, async () => {
      await using page = await open(portal, `/?layout=${layout}&lang=DE`, { viewport: PHONE });
      assertEquals(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
      assertEquals(await page.locator(".warnings, .notice").allTextContents(), []);
      assertEquals([await accessibilityViolations(page), portal.logs], [[], []]);
    });
  }

  it("breaks no WCAG rule while it asks a question or marks a field", async () => {
    await using page = await open(portal, "/");
    await page.getByRole("button", { name: "Create" }).press("Enter");
    await page.locator("[aria-invalid=true]:focus").waitFor();
    assertEquals(await accessibilityViolations(page), []);
    await page.getByRole("button", { name: "Delete" }).first().press("Enter");
    await page.getByRole("dialog").waitFor();
    assertEquals(await accessibilityViolations(page), []);
  });

  it("draws the table's rows in the chart, from the first HTML on", async () => {
    const topBar = (page) => page.locator("#chart dl > div").first().textContent();
    await using still = await open(portal, "/?layout=tour", { javaScriptEnabled: false });
    assertEquals(await topBar(still), "Match Point Store64,800");
    await using page = await open(portal, "/?layout=tour");
    await page.getByRole("button", { name: "15,260" }).press("Enter");
    await page.keyboard.type("70000\n");
    await eventually(async () => assertEquals(await topBar(page), "Westpark TTC70,000"));
  });

  it("pins a notice on the board, and remembers a name for the next page", async () => {
    await using page = await open(portal, "/?layout=tour");
    await page.getByRole("button", { name: "Post" }).click();
    await page.getByRole("dialog").getByLabel("Notice").fill("Nets are in");
    await page.keyboard.press("Enter");
    await page.locator("#board").getByRole("cell", { name: "Nets are in" }).waitFor();

    await page.getByRole("link", { name: "Session" }).click();
    await page.getByLabel("Your name").fill("Kim");
    await page.getByRole("button", { name: "Remember" }).click();
    await eventually(async () => {
      const html = await (await page.request.get(page.url())).text();
      assertEquals(html.includes('value="Kim"'), true);
    });
  });
});

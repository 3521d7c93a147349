import { afterAll, assertEquals, beforeAll, describe, it } from "../support/std.ts";
import { useBrowser } from "../support/browser.ts";
import { demoFiles } from "../support/demo.ts";
import { startPortal } from "../support/portal.ts";
import { assertText, assertValue, press } from "../modules/pong-form/site.ts";

const PATH = "/?layout=configurator";
const assertTotal = (page, euros) => assertText(page.locator("#quoteContent dd").last(), euros);

describe("the demo's configurator", () => {
  const open = useBrowser();
  let portal;
  beforeAll(async () => portal = await startPortal(demoFiles()));
  afterAll(() => portal[Symbol.asyncDispose]());

  it("prices each change, offers the blades of a style, and saves the build", async () => {
    await using page = await open(portal, PATH);
    await assertTotal(page, "€227.30");
    await page.getByLabel("How do you play?").selectOption("defence");
    await assertTotal(page, "€170.30");
    await page.getByLabel("Engraved handle").check();
    await page.getByLabel("Text on the handle").fill("Ada");
    await page.getByLabel("Number of bats").fill("10");
    await assertTotal(page, "€1,640.70");
    await page.getByLabel("Name of this build").fill("Juniors");
    await page.keyboard.press("Enter");
    await page.getByRole("row", { name: /Juniors/ }).waitFor();
    assertEquals(page.loads, 1);
  });

  for (const javaScriptEnabled of [true, false]) {
    it(`opens a saved build, and the quote follows (JavaScript: ${javaScriptEnabled})`, async () => {
      await using page = await open(portal, PATH, { javaScriptEnabled });
      await page.getByRole("row", { name: /School set/ }).getByText("Open").click();
      await assertTotal(page, "€2,684.88");
      await page.getByRole("radio", { name: /Club Classic/, checked: true }).waitFor();
      await assertValue(page.getByLabel("Text on the handle"), "Sports hall");
    });
  }

  it("brings the form into sight when a build is opened on a phone", async () => {
    await using page = await open(portal, PATH, { viewport: { width: 375, height: 700 } });
    await page.getByRole("row", { name: /The chopper/ }).getByText("Open").click();
    await page.waitForFunction(() =>
      document.querySelector("#batContent").getBoundingClientRect().bottom > 300
    );
  });

  it("prices on request without JavaScript", async () => {
    await using page = await open(portal, PATH, { javaScriptEnabled: false });
    await page.getByLabel("How do you play?").selectOption("defence");
    await press(page, "Apply changes");
    await assertTotal(page, "€170.30");
  });
});

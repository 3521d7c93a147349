import { assertEquals, assertStringIncludes, describe, it } from "../support/std.ts";
import { accessibilityViolations, useBrowser } from "../support/browser.ts";
import { layoutOf, startPortal } from "../support/portal.ts";
import { assertText, assertValue, control, press } from "../modules/pong-form/site.ts";

const ADA = { id: 1, name: "Ada", rank: 3, hand: null, paid: true, joined: "2020-08-02" };
const EDIT_ADA = `/?_update=${JSON.stringify([{ kind: "update", to: "f", params: { id: 1 } }])}`;

const start = () =>
  startPortal({
    "layouts/main.json": layoutOf([{ rowId: "f", type: "pong-form", resourceURL: "players" }]),
    "svc/players/seed.json": [ADA],
    "svc/players/collection.json": {
      access: "public",
      seed: "seed.json",
      fields: [
        { id: "name", required: true, unique: true },
        { id: "rank", type: "integer" },
        { id: "hand", options: ["left", "right"] },
        { id: "paid", type: "checkbox" },
        { id: "joined", type: "date" },
      ],
    },
  });

const rowsOf = async (portal) => (await portal.request("/svc/players/rows")).json();
const saved = (page) => assertText(page.locator("#fContent [role=status]"), "Saved");

for (const javaScriptEnabled of [true, false]) {
  describe(`a collection's own form ${javaScriptEnabled ? "with" : "without"} JavaScript`, () => {
    const open = useBrowser();

    it("creates a record on Enter, says so and starts over", async () => {
      await using portal = await start();
      await using page = await open(portal, "/", { javaScriptEnabled });
      await page.getByLabel("Rank").fill("7");
      await page.getByLabel("Hand").selectOption("left");
      await page.getByLabel("Name").fill("Bo");
      await page.keyboard.press("Enter");
      await saved(page);
      await assertValue(control(page, "name"), "");
      await assertValue(control(page, "hand"), "");
      const bo = { id: 2, name: "Bo", rank: 7, hand: "left", paid: false, joined: null };
      assertEquals(await rowsOf(portal), [ADA, bo]);
      if (javaScriptEnabled) {
        assertEquals([page.loads, await accessibilityViolations(page)], [1, []]);
      }
    });

    it("shows the collection's objection at its field, and keeps the rest", async () => {
      await using portal = await start();
      await using page = await open(portal, "/", { javaScriptEnabled });
      await page.getByLabel("Name").fill("Ada");
      await page.getByLabel("Rank").fill("9");
      await press(page, "Save");
      await assertText(control(page, "name-error"), "Another record has this already");
      await page.locator("#fContentname:focus[aria-invalid=true]").waitFor();
      await assertValue(control(page, "rank"), "9");
    });

    it("lets go of a loaded record", async () => {
      await using portal = await start();
      await using page = await open(portal, EDIT_ADA, { javaScriptEnabled });
      await assertValue(control(page, "name"), "Ada");
      await press(page, "Clear");
      await assertValue(control(page, "name"), "");
      await page.getByLabel("Name").fill("Bo");
      await press(page, "Save");
      await saved(page);
      assertEquals((await rowsOf(portal)).map(({ name }) => name), ["Ada", "Bo"]);
    });

    it("tells a second editor, and then saves only that editor's changes", async () => {
      await using portal = await start();
      await using page = await open(portal, EDIT_ADA, { javaScriptEnabled });
      await page.getByLabel("Name").fill("Ada L.");
      await portal.request("/svc/players/rows/1", {
        method: "PATCH",
        headers: { "content-type": "application/json" },
        body: '{"rank":1}',
      });
      await press(page, "Save");
      assertStringIncludes(await page.getByRole("alert").innerText(), "Someone else");
      await assertValue(control(page, "rank"), "1");
      await press(page, "Save");
      await saved(page);
      assertEquals(await rowsOf(portal), [{ ...ADA, name: "Ada L.", rank: 1 }]);
      await assertValue(control(page, "name"), "");
    });
  });
}

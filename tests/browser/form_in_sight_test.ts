import { assertEquals, describe, it } from "../support/std.ts";
import { useBrowser } from "../support/browser.ts";
import { layoutOf, startPortal } from "../support/portal.ts";
import { becomes, numbered } from "../support/tables.ts";
import { assertValue, control, press } from "../modules/pong-form/site.ts";

const PHONE = { viewport: { width: 375, height: 667 } };
const ROWS = numbered(30);
const TO_FORM = [{ resId: "f" }];
const NAME = { id: "name", editable: true };

/** A long table with the form `f` far below it. */
const start = (table, formURL = "/api/one") =>
  startPortal({
    "layouts/main.json": layoutOf([
      { rowId: "t", type: "pong-table", resourceURL: "/api/all", moduleConfig: table },
      {
        rowId: "f",
        type: "pong-form",
        resourceURL: formURL,
        moduleConfig: { formFields1: [{ id: "name" }] },
      },
    ]),
  }, { routes: (app) => app.all("/api/*", (c) => c.json(ROWS)) });

const isInSight = (page) =>
  control(page, "name").evaluate((input) => input.getBoundingClientRect().bottom <= innerHeight);

describe("a form below the fold", () => {
  const open = useBrowser();

  for (const way of ["update", "setData"]) {
    it(`comes into sight when a press fills it by ${way}`, async () => {
      const edit = { id: "Edit", cellType: "button", method: "UPDATE", [way]: TO_FORM };
      await using portal = await start({ cols: [edit] });
      await using page = await open(portal, "/", PHONE);
      assertEquals(await isInSight(page), false);
      await press(page.locator("#tContentR0"), "Edit");
      await assertValue(control(page, "name"), "Bat 1");
      await becomes(() => isInSight(page), true);
    });
  }

  it("stays there when an edited cell updates it", async () => {
    await using portal = await start({ cols: [NAME], edit: { update: TO_FORM } }, "/api/all");
    await using page = await open(portal, "/", PHONE);
    await press(page, "Bat 2");
    await page.keyboard.type("Smash\n");
    await assertValue(control(page, "name"), "Bat 1");
    assertEquals(await isInSight(page), false);
  });

  it("stays there when a poll fills it, even just after a press", async () => {
    await using portal = await start({ cols: [NAME], pollDataSec: 0.2, setData: TO_FORM });
    await using page = await open(portal, "/", PHONE);
    await page.getByRole("link", { name: "name" }).click();
    await page.route("**/api/all", (route) => route.fulfill({ json: ROWS.toReversed() }));
    await assertValue(control(page, "name"), "Bat 30");
    assertEquals(await isInSight(page), false);
  });
});

import { assertEquals, assertStringIncludes, describe, it } from "../support/std.ts";
import { accessibilityViolations, useBrowser } from "../support/browser.ts";
import { becomes, showsColumn, useTables } from "../support/tables.ts";

const cols = [{ id: "name", label: "Name", editable: "true" }, {
  id: "price",
  cellType: "number",
  editable: true,
}];
const edit = (page, name) => page.getByRole("button", { name, exact: true }).click();
const focused = (page) => page.evaluate(() => document.activeElement.textContent);

describe("editing a cell", () => {
  const open = useBrowser();
  const tableOf = useTables();

  it("saves once on Enter or on leaving, and not on Escape, all by keyboard", async () => {
    const portal = await tableOf({ cols: cols.slice(0, 1) });
    await using page = await open(portal);
    const type = async (text, key) => {
      await page.keyboard.press("Enter");
      await page.locator("td input:focus").waitFor();
      await page.keyboard.type(text);
      await page.keyboard.press(key);
      await page.locator("td input").waitFor({ state: "detached" });
    };
    await page.getByRole("button", { name: "Loop" }).focus();
    await type("Never", "Escape");
    await type("Smash", "Enter");
    assertEquals(await focused(page), "Smash");
    await type("Flick", "Tab");
    assertEquals(await focused(page), "Block");
    await showsColumn(page, ["Flick", "Block", "Chop"]);
    assertEquals(portal.lines().slice(1), [
      'POST /svc/bats/rows {"id":1,"name":"Smash"}',
      'POST /svc/bats/rows {"id":1,"name":"Flick"}',
    ]);
    assertEquals(
      decodeURIComponent(portal.requests[2].headers["topspin-seen"]),
      '{"name":"Smash"}',
    );
  });

  it("says why a save was refused, and keeps the text for another try", async () => {
    let status = 422;
    const write = (c) => c.json({ errors: { name: "Too short" } }, status);
    const portal = await tableOf({ cols }, { write });
    await using page = await open(portal);
    await edit(page, "Loop");
    await page.keyboard.type("L");
    await page.keyboard.press("Tab");
    assertEquals(await page.getByRole("alert").textContent(), 'Cannot save "L": Too short');
    assertEquals(await accessibilityViolations(page), []);
    status = 200;
    await page.locator("[aria-invalid=true]").press("End");
    await page.keyboard.type("ob\n");
    await showsColumn(page, ["Lob", "Block", "Chop"]);
    assertEquals([portal.writes().length, await page.getByRole("alert").count()], [2, 0]);
  });

  it("reads a decimal comma, but does not guess what 1,234 means", async () => {
    const portal = await tableOf({ cols });
    await using page = await open(portal);
    await edit(page, "30");
    await page.keyboard.type("1,234\n");
    assertStringIncludes(await page.getByRole("alert").textContent(), "Write a number");
    await page.getByRole("textbox").fill("3,5");
    await page.keyboard.press("Enter");
    await becomes(portal.writes, ['POST /svc/bats/rows {"id":1,"price":3.5}']);
  });

  for (
    const [dialect, ...expected] of [
      [
        "json",
        '{"no":1,"lot":"a","sale":true}',
        '{"no":1,"lot":"a","kind":2}',
        '{"no":1,"lot":"a","at":86400}',
        '{"no":1,"lot":"a","maker":{"city":"Bern"}}',
      ],
      [
        "pong-2",
        "no=1&lot=a&sale=true",
        "no=1&lot=a&kind=2",
        "no=1&lot=a&at=86400",
        "no=1&lot=a&maker.city=Bern",
      ],
    ]
  ) {
    it(`sends a checkbox, a select, a date and a nested field in ${dialect}`, async () => {
      const portal = await tableOf({
        dataURL: "/",
        rowId: ["no", "lot"],
        cols: [
          { id: "sale", cellType: "checkbox", editable: true },
          {
            id: "kind",
            cellType: "select",
            options: [{ option: "One", value: 1 }, { option: "Two", value: 2 }],
          },
          { id: "at", cellType: "date", editable: true },
          { id: "maker.city", editable: true },
        ],
      }, {
        dialect,
        rows: [{ no: 1, lot: "a", sale: "false", kind: 1, at: 0, maker: { city: "Ulm" } }],
      });
      await using page = await open(portal, "/", { timezoneId: "Europe/Berlin" });
      await page.getByRole("checkbox").check();
      await becomes(() => portal.writes().length, 1);
      await page.getByRole("combobox").selectOption("Two");
      await page.locator("time").click();
      await page.locator("[type=datetime-local]").fill("1970-01-02T01:00");
      await page.keyboard.press("Enter");
      await page.locator("[type=datetime-local]").waitFor({ state: "detached" });
      await edit(page, "Ulm");
      await page.keyboard.type("Bern\n");
      await becomes(portal.writes, expected.map((body) => `POST /svc/bats/ ${body}`));
    });
  }

  it("puts a refused checkbox back", async () => {
    const write = (c) => c.json({ error: "Locked" }, 403);
    const portal = await tableOf({ cols: [{ id: "sale", cellType: "checkbox", editable: true }] }, {
      write,
    });
    await using page = await open(portal);
    await page.getByRole("checkbox").first().click();
    assertStringIncludes(await page.getByRole("alert").textContent(), "Locked");
    await becomes(() => page.locator(":checked").count(), 0);
  });
});

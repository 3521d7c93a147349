import {
  accessibilityViolations,
  eventually,
  hydrated,
  useBrowser,
} from "../../support/browser.ts";
import { requestLines, usePortal } from "../../support/shared_portal.ts";
import { assert, assertEquals, assertMatch, describe, it } from "../../support/std.ts";
import { files, routes } from "./site.ts";

const box = (page) => page.getByRole("combobox", { name: "Town" });
const told = (page) => page.locator("output").textContent();
const offers = (page, titles) =>
  eventually(async () => assertEquals(await page.getByRole("option").allInnerTexts(), titles));
const posted = (page) => page.evaluate(() => new FormData(document.forms[0]).getAll("town"));
const press = (page, name) =>
  Promise.all([page.waitForEvent("load"), page.getByRole("button", { name }).click()]);

describe("the picker", () => {
  const portal = usePortal(files, { routes });
  const open = useBrowser();

  it("has the title and the first choices in the first HTML", async () => {
    const html = await portal.text();
    assertMatch(html, /<option value="50" selected>Town 50</);
    assertMatch(html, /<option value="3">&lt;b>Bern/);
    assertEquals(html.match(/<option value="\d/g).length, 21);
    assertEquals(requestLines(portal).sort(), ["GET /api/search", "GET /api/search/50"]);
  });

  it("finds titles on later pages of a list, and keeps a key that names nothing", async () => {
    assertMatch(await portal.text("/?layout=linked"), /<span>Town 63 \(63\)<.*<span>999</);
    assertEquals(portal.requests.length, 3);
  });

  it("searches as one types, and is chosen from by keyboard", async () => {
    await using page = await open(portal);
    assertEquals(await box(page).inputValue(), "Town 50");
    await box(page).fill("Z");
    await offers(page, ["Zürich", "Zug"]);
    assertEquals(requestLines(portal).at(-1), "GET /api/search?q=Z");
    await page.keyboard.press("ArrowDown");
    const active = await box(page).getAttribute("aria-activedescendant");
    assertEquals(await page.locator(`#${active}`).innerText(), "Zug");
    assertEquals(await accessibilityViolations(page), []);
    await page.keyboard.press("Enter");
    await eventually(async () => assertEquals(await told(page), "[2]"));
    assertEquals([await box(page).inputValue(), await posted(page), page.loads], ["Zug", ["2"], 1]);
  });

  it("searches a collection, whose choices come by title", async () => {
    await using page = await open(portal, "/?layout=stored");
    assertEquals(await box(page).inputValue(), "Town 63");
    await box(page).fill("zu");
    await offers(page, ["Zug", "Zürich"]);
  });

  it("takes the match of what was typed, though Enter comes before it", async () => {
    await using page = await open(portal);
    await box(page).fill("Z");
    await offers(page, ["Zürich", "Zug"]);
    await box(page).fill("Town 6");
    await page.keyboard.press("Enter");
    await eventually(async () => assertEquals(await told(page), "[6]"));
  });

  it("keeps its value for half a title or Escape, and drops it when emptied", async () => {
    await using page = await open(portal);
    for (const key of ["Escape", "Tab"]) {
      await box(page).fill("Z");
      await offers(page, ["Zürich", "Zug"]);
      await page.keyboard.press(key);
      await offers(page, []);
      assertEquals([await box(page).inputValue(), await told(page)], ["Town 50", ""]);
    }
    await box(page).fill("");
    await page.keyboard.press("Tab");
    await eventually(async () =>
      assertEquals([await told(page), await posted(page)], ["[]", [""]])
    );
  });

  it("shows its list beyond the box that it is in, and titles a key that it is given", async () => {
    await using page = await open(portal);
    await box(page).click();
    const option = page.getByRole("option", { name: "Town 8" });
    const { x, y } = await option.boundingBox();
    assert(y > (await page.locator("output").boundingBox()).y);
    assertEquals(await accessibilityViolations(page), []);
    await page.mouse.click(x + 5, y + 5);
    await eventually(async () => assertEquals(await told(page), "[8]"));
    await page.getByRole("button", { name: "Another" }).click();
    await eventually(async () => assertEquals(await box(page).inputValue(), "Town 40"));
  });

  it("adds and removes several, and filters a plain list without regard to accents", async () => {
    await using page = await open(portal, "/?layout=many");
    for (const [typed, title] of [["zug", "Zug"], ["zur", "Zürich"]]) {
      await box(page).fill(typed);
      await offers(page, [title]);
      await page.keyboard.press("Enter");
      await offers(page, []);
    }
    await eventually(async () => assertEquals(await posted(page), ["2", "1"]));
    assertEquals(await accessibilityViolations(page), []);
    await page.getByRole("button", { name: "Remove Zug" }).click();
    assertEquals(await told(page), "[1]");
    await page.keyboard.press("Backspace");
    assertEquals(await told(page), "[]");
  });

  it("keeps a choice that was made before its script arrived", async () => {
    const { promise, resolve } = Promise.withResolvers();
    const before = (page) => page.route("**/*.js", (route) => promise.then(() => route.continue()));
    await using page = await open(portal, "/", { ready: false, before });
    await box(page).selectOption("Zug");
    resolve();
    await hydrated(page);
    await eventually(async () =>
      assertEquals([await told(page), await posted(page)], ["[2]", ["2"]])
    );
  });

  it("says why it has no choices, and keeps its key", async () => {
    await using page = await open(portal, "/?layout=broken");
    await box(page).click();
    await page.locator(".picker-popup").getByText("The register is closed").waitFor();
    assertEquals(await posted(page), ["7"]);
  });

  it("searches and chooses without JavaScript", async () => {
    await using page = await open(portal, "/?layout=many", { javaScriptEnabled: false });
    await page.getByRole("searchbox").fill("town 55");
    await press(page, "Search");
    assertEquals(await told(page), "");
    await box(page).selectOption("Town 55");
    await press(page, "Save");
    assertEquals(await told(page), '["2","55"]');
    await page.getByRole("checkbox", { name: "Zug" }).uncheck();
    await press(page, "Save");
    assertEquals(await told(page), '["55"]');
  });
});

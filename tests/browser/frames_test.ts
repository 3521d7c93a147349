import {
  afterAll,
  assert,
  assertEquals,
  assertLess,
  assertMatch,
  beforeAll,
  describe,
  it,
} from "../support/std.ts";
import { accessibilityViolations, eventually, useBrowser } from "../support/browser.ts";
import { layoutOf, startPortal } from "../support/portal.ts";

/** Every key of the structure format at once, with the spellings found in the wild. */
const EVERYTHING = `{ "layout": {
  "title": "Weather station", "description": "Readings and a plot.",
  "header": { "logoURL": "mark.svg", "description": "Links.", "linkList": [{ "text": "Manual", "pageURL": "manual.html" }] },
  "includeJS": "plot.js",
  "rows": [
    { "rowId": "entry", "description": "New reading.", "height": "100px", "resourceURL": "station",
      "type": "pong-form", "decor": "decor", "type": "pong-form",
      "modal": [{ "modalName": "About", "icon": "ui-icon-home", "width": "400" }],
      "actions": [{ "actionName": "Units", "type": "modal-form" }, { "actionName": "Help", "type": "pong-help" }] },
    { "rowId": "lower", "height": "400px", "cols": [
      { "columnId": "readings", "description": "Readings.", "width": "40%", "resourceURL": "station",
        "type": "pong-table", "decor": "decor", "actions": [{ "type": "pong-help", "param": { "showConfig": "plot" } }] },
      { "columnId": "plot", "description": "A plot.", "width": "60%", "decor": "decor", "resourceURL": "plot",
        "callback": "plotted()",
        "actions": [{ "actionName": "Set up", "type": "modal-form" }, { "actionName": "fullWidth" }, { "actionName": "fullScreen" }] }
    ] }
  ],
  "footer": { "copyrightText": "© Station", "description": "More links.", "linkList": [{ "text": "Legal", "pageURL": "legal.html" }] }
} }`;

describe("frames and their buttons", () => {
  const open = useBrowser();
  let portal, formula;

  beforeAll(async () => {
    portal = await startPortal({
      "layouts/main.json": EVERYTHING,
      "layouts/tabs.json": layoutOf([{
        rowId: "t",
        tabs: ["one", "two"].map((tabId) => ({
          tabId,
          title: tabId,
          type: "pong-form",
          resourceURL: "station",
        })),
      }]),
      "static/plot.js": `function plotted() { document.body.dataset.plotted = "yes"; }`,
      "svc/station/pong-form.json": {
        formFields1: [{ id: "degrees", label: "Degrees" }],
        actions: [],
      },
      "svc/station/pong-table.json": {
        dataURL: "rows",
        rowId: "id",
        cols: [{ id: "id", label: "Hour", cellType: "text" }],
      },
      "svc/station/rows.json": [{ id: "09:00" }],
      "svc/station/help.html": "<p>Type a reading.</p>",
      "svc/station/modal/About.html": "<p>A small station.</p>",
      "svc/station/modal/Units/meta.json": { propertiesList: [] },
    }, {
      routes: (app) =>
        app.get("/svc/plot", (c) => c.text(`Plot of ${formula}`))
          .get("/svc/plot/modal/:name/meta", (c) =>
            c.json({
              propertiesList: [{ name: "formula", label: "Formula", type: "textarea", rows: "2" }, {
                name: "note",
              }],
            }))
          .get("/svc/plot/modal/:name", (c) => c.text(formula))
          .post("/svc/plot/modal/:name/", async (c) => {
            const posted = (await c.req.parseBody()).formula;
            if (posted === "1/0") {
              return c.json({ error: "Cannot plot that" }, 422);
            }
            formula = posted;
            return c.body(null, 204);
          }),
    });
  });
  afterAll(() => portal[Symbol.asyncDispose]());

  const openMain = (options?) => {
    formula = "sin(x)";
    portal.requests.length = 0;
    return open(portal, "/", options);
  };
  const boxOf = (page, selector) => page.locator(selector).boundingBox();

  it("shows the whole example with its sizes, and runs the callback", async () => {
    await using page = await openMain();
    assertEquals(await page.locator("[role=alert]:visible").count(), 0);
    assertEquals(await page.getAttribute("body", "data-plotted"), "yes");
    assertMatch(await page.innerText("#readingsContent"), /09:00/);
    const [entry, readings, plot] = await Promise.all(
      ["#entry", "#readings", "#plot"].map((id) => boxOf(page, id)),
    );
    assertEquals([entry.height, readings.height, plot.height], [100, 400, 400]);
    assertLess(Math.abs(plot.width / readings.width - 1.5), 0.01);
    assertEquals(await accessibilityViolations(page), []);
  });

  it("stacks columns on a phone", async () => {
    await using page = await openMain({ viewport: { width: 375, height: 700 } });
    const [readings, plot] = [await boxOf(page, "#readings"), await boxOf(page, "#plot")];
    assertEquals(plot.width, readings.width);
    assertLess(readings.y + readings.height, plot.y);
  });

  for (const javaScriptEnabled of [true, false]) {
    const mode = javaScriptEnabled ? "with JavaScript" : "without JavaScript";

    it(`opens dialogs, closes them on Escape and gives focus back, ${mode}`, async () => {
      await using page = await openMain({ javaScriptEnabled });
      const dialogs = {
        entryAbout: /A small station/,
        entryHelp: /Type a reading/,
        "readingspong-help": /"callback": "plotted\(\)"/,
      };
      for (const [id, text] of Object.entries(dialogs)) {
        await page.click(`#${id}Bt`);
        assertMatch(await page.innerText("dialog:modal"), text);
        await page.keyboard.press("Escape");
        await page.waitForSelector(`#${id}Bt:focus`);
        assertEquals(await page.locator("dialog[open]").count(), 0);
      }
    });

    it(`gives a view the full width or the full screen, ${mode}`, async () => {
      await using page = await openMain({ javaScriptEnabled });
      const before = await boxOf(page, "#plotFrame");
      await page.click("#plotfullScreenBt");
      assertEquals(await boxOf(page, "#plotFrame"), { x: 0, y: 0, width: 1280, height: 800 });
      await page.keyboard.press("Escape");
      assertEquals(await boxOf(page, "#plotFrame"), before);
      await page.getByRole("switch", { name: "Full width" }).check();
      assertEquals((await boxOf(page, "#plot")).width, (await boxOf(page, "#lower")).width);
      assert(await page.isHidden("#readings"));
    });

    it(`saves a modal-form and refreshes its view, keeping a refused value, ${mode}`, async () => {
      await using page = await openMain({ javaScriptEnabled });
      await page.getByRole("button", { name: "Set up" }).click();
      const field = page.getByRole("textbox", { name: "Formula" });
      assertEquals(await field.inputValue(), "sin(x)");
      await field.fill("1/0");
      await page.getByRole("button", { name: "Save" }).click();
      assertEquals(await page.innerText("dialog[open] [role=alert]"), "Cannot plot that");
      assertEquals(await field.inputValue(), "1/0");
      await field.fill("x & y");
      await page.getByRole("button", { name: "Save" }).click();
      await eventually(async () =>
        assertEquals(await page.innerText("#plotContent"), "Plot of x & y")
      );
      assertEquals(await page.locator("dialog[open]").count(), 0);

      const saved = portal.requests.findLast(({ method }) => method === "POST");
      assertEquals([saved.url, saved.body], ["/svc/plot/modal/Set%20up/", "formula=x+%26+y&note="]);
      const prefills = portal.requests.map(({ url }) => url).filter((url) => url.includes("prop="));
      assertEquals([...new Set(prefills)], ["/svc/plot/modal/Set%20up?prop=formula"]);
      if (javaScriptEnabled) assertEquals(page.loads, 1);
    });
  }

  it("switches tabs without losing what was typed", async () => {
    await using page = await open(portal, "/?layout=tabs");
    await page.fill("#oneContent input:visible", "21");
    await page.getByRole("link", { name: "two" }).click();
    assert(await page.isHidden("#oneContent"));
    await page.goBack();
    assertEquals(await page.inputValue("#oneContent input:visible"), "21");
  });
});

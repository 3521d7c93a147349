import { accessibilityViolations, useBrowser } from "../support/browser.ts";
import {
  afterAll,
  assert,
  assertEquals,
  assertNotMatch,
  beforeAll,
  describe,
  it,
} from "../support/std.ts";
import { startPongSite } from "./backend.ts";

const SHEET = "/css-custom/custom.css";
const framed = { rowId: "v", resourceURL: "none", height: "200px", decor: "tedge", title: "Stock" };
const menu = { id: "Nav", type: "pong-navbar", param: { confURL: "/nav" } };
const navigations = [{ layout: "main", label: "Start" }, { layout: "other", label: "Other" }];
const colourOf = (locator) => locator.evaluate((element) => getComputedStyle(element).color);
const faintTexts = async (page) =>
  (await accessibilityViolations(page)).filter((line) => line.startsWith("color-contrast"));

describe("a style sheet that was written for PoNG", () => {
  const open = useBrowser();
  let site;
  beforeAll(async () => site = await startPongSite());
  afterAll(() => site[Symbol.asyncDispose]());

  it("finds #header and #footer in the second page structure too", async () => {
    site.serve({ version: "2", footer: { copyrightText: "Ours" } }, {
      [SHEET]: "#headerdiv, #footerdiv { background: #211 } #header, #footer { color: #fee }",
    });
    await using page = await open(site, "/", { javaScriptEnabled: false });
    for (const text of ["Shop", "Ours"]) {
      assertEquals(await colourOf(page.getByText(text)), "rgb(255, 238, 238)");
    }
  });

  it("leaves every text readable, in the light and in the dark", async () => {
    const sheets = [
      "body { color: #46e } .tedge-tm { background-color: #46e }",
      "#headerdiv, #footerdiv { background: #234 } .decor-tm-title { color: white }",
      "#header, #footer { color: white } .decor-inner { background: ivory }",
    ];
    const layout = { version: "2", header: { logoText: "Shop", modules: [menu] }, footer: {} };
    for (
      const [sheet, colorScheme] of sheets.flatMap((sheet) => [[sheet, "light"], [sheet, "dark"]])
    ) {
      site.serve({ ...layout, rows: [{ ...framed, resourceURL: "r" }] }, {
        [SHEET]: sheet,
        "/nav": { navigations },
        "/r/html": "<p>Eleven <a href='?'>bats</a></p>",
      });
      await using page = await open(site, "/", { colorScheme });
      // The body's colour is the author's own choice, and is only mended below 3 to 1.
      const faint = (await faintTexts(page)).filter((line) =>
        !sheet.startsWith("body") || !/: p$/.test(line)
      );
      assertEquals([sheet, colorScheme, faint], [sheet, colorScheme, []]);
    }
  });

  it("puts no menu under a view", async () => {
    for (const version of ["1", "2"]) {
      site.serve({ version, header: { logoText: "Shop", modules: [menu] }, rows: [framed] }, {
        [SHEET]: "#header { height: 20px } .pong-navbar { position: absolute; top: 130px }",
        "/nav": { navigations },
      });
      await using page = await open(site);
      const [link, view] = await Promise.all(
        [page.getByRole("link", { name: "Other" }), page.locator("#v")].map((part) =>
          part.boundingBox()
        ),
      );
      assert(link.y + link.height <= view.y);
    }
  });

  it("prints no card over another", async () => {
    const divs = [..."abcdef"].map((id) => ({ id, cellType: "text" }));
    const rows = [1, 2, 3, 4].map((id) => ({
      id,
      ...Object.fromEntries(divs.map((div) => [div.id, "Text"])),
    }));
    const list = {
      ...framed,
      type: "pong-list",
      resourceURL: "r",
      moduleConfig: { dataURL: "", divs },
    };
    site.serve({ rows: [list] }, {
      "/r/": rows,
      [SHEET]: ".pongListRow { height: 50px } .pongListCell { width: 90px }",
    });
    await using page = await open(site);
    const spills = await page.locator(".pongListRow").evaluateAll((cards) =>
      cards.map((card) => card.scrollHeight > card.clientHeight + 1)
    );
    assertEquals(spills, [false, false, false, false]);
  });

  it("cuts off no HTML that stands without a frame", async () => {
    site.serve({ rows: [{ rowId: "v", resourceURL: "r", height: "60px", decor: "none" }] }, {
      "/r/html": "Line<br>".repeat(8),
    });
    await using page = await open(site);
    assert(
      await page.locator("#vContent").evaluate((view) => view.scrollHeight <= view.clientHeight),
    );
  });

  it("can be left out altogether", async () => {
    await using plain = await startPongSite({ customCSS: false });
    plain.serve({ theme: "tedge" }, { [SHEET]: "body { color: red }" });
    assertNotMatch(await (await plain.request("/")).text(), /css-custom|data-ink|<script/);
  });
});

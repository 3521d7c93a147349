// What the applications that were built on PoNG do, beyond its examples.

import { sanitize } from "../../core/html/sanitize_server.ts";
import { eventually, useBrowser } from "../support/browser.ts";
import { tempFolder } from "../support/folder.ts";
import { layoutOf } from "../support/portal.ts";
import {
  afterAll,
  assert,
  assertEquals,
  assertMatch,
  assertNotMatch,
  beforeAll,
  describe,
  it,
} from "../support/std.ts";
import { problemsIn } from "../support/validate.ts";
import { startPongSite } from "./backend.ts";

const table = (cols) => ({
  rowId: "v",
  type: "pong-table",
  resourceURL: "r",
  moduleConfig: { dataURL: "", rowId: "id", cols },
});
const form = (formFields, actions = []) => ({
  rowId: "f",
  type: "pong-form",
  resourceURL: "r",
  moduleConfig: { fieldGroups: [{ columns: [{ formFields }] }], actions },
});
const styleOf = (locator, name) =>
  locator.evaluate((element, name) => getComputedStyle(element)[name], name);

async function messagesFor(rows, files = {}) {
  using site = tempFolder({
    "site.json": { dialect: "pong-2" },
    "layouts/main.json": layoutOf(rows),
    ...files,
  });
  return (await problemsIn(site.path)).map(({ message }) => message).join("\n");
}

describe("an application for PoNG", () => {
  const open = useBrowser();
  let site;
  beforeAll(async () => site = await startPongSite());
  afterAll(() => site[Symbol.asyncDispose]());

  it("shows a status by colour and weight, and by no other style", async () => {
    const span = (style, text) => `<span style="${style}">${text}</span>`;
    const rows = [{ id: 1, s: span("COLOR: #F00; font-weight: bold; position: fixed", "down") }];
    site.serve({ rows: [table([{ id: "s" }])] }, { "/r/": () => Response.json(rows) });
    await using page = await open(site);
    const looks = (text) =>
      Promise.all(
        ["color", "fontWeight", "position"].map((name) => styleOf(page.getByText(text), name)),
      );
    assertEquals(await looks("down"), ["rgb(255, 0, 0)", "700", "static"]);
    for (
      const style of ["background: url(x)", "color: expression(x)", "display: none", "color: red\\"]
    ) {
      assertEquals(sanitize(span(style, "a")), "<span>a</span>");
    }
  });

  it("has the same styles in HTML that arrives later, and can be read in the dark", async () => {
    const go = { id: "go", actionName: "Go", actionURL: "/r/html", target: "out" };
    site.serve({ rows: [form([], [go]), { rowId: "out", resourceURL: "none" }] }, {
      "/r/html":
        '<b style="color:black;position:fixed">Ink</b> <b style="background:#eee">Paper</b>',
    });
    await using page = await open(site, "/", { colorScheme: "dark" });
    await page.getByRole("button", { name: "Go" }).click();
    assertEquals(await styleOf(page.getByText("Ink"), "position"), "static");
    assertMatch(await styleOf(page.getByText("Ink"), "color"), /^oklch\(0\.72 /);
    assertMatch(await styleOf(page.getByText("Paper"), "color"), /^oklch\(0 /);
  });

  it("has its script links shown as text, and development mode says why", async () => {
    const link = {
      id: "b",
      type: "link",
      linkText: "Previous",
      defaultVal: "javascript:history.back()",
    };
    site.serve({ rows: [table([{ id: "s" }]), form([link])] }, {
      "/r/": [{ id: 1, s: "<a href='javascript:show(1)'>Details</a>" }],
    });
    await using page = await open(site);
    for (
      const text of ["Previous", "Details"].map((text) => page.getByText(text, { exact: true }))
    ) {
      assertEquals(await styleOf(text, "color"), await styleOf(text.locator(".."), "color"));
      assertEquals(await styleOf(text, "textDecorationLine"), "none");
    }
    assertEquals(await page.locator(".warnings li", { hasText: '"javascript" link' }).count(), 2);
  });

  it("can have a library on every page, for the scripts of its buttons", async () => {
    await using withLibrary = await startPongSite({ includeJS: "js/query.js" }, {
      "static/js/query.js": "var $ = (selector) => document.querySelector(selector);",
    });
    const js = "document.title = $('#' + theRowId + ' > .vContentC1').textContent";
    const cols = [{ id: "b", label: "Copy", cellType: "button", method: "JS", js }, { id: "s" }];
    withLibrary.serve({ rows: [table(cols)] }, { "/r/": [{ id: 1, s: "A key" }] });
    await using page = await open(withLibrary);
    await page.getByRole("button", { name: "Copy" }).last().click();
    await eventually(async () => assertEquals(await page.title(), "A key"));
  });

  it("publishes and subscribes, with feedback joined to the status lines", async () => {
    const go = { id: "go", actionName: "Go", actionURL: "/r" };
    site.serve({
      includeJS: ["js/own.js"],
      rows: [form([], [go])],
      footer: { modules: [{ id: "F", type: "pong-feedback" }] },
    }, {
      "/r": {},
      "/js/own.js": `var heard = [];
        subscribeEvent("news", () => { throw new Error("A faulty listener") });
        subscribeEvent("news", (event) => heard.push(event));
        subscribeEvent("feedback", (event) => heard.push(event.text));
        publishEvent("news", { n: 1 });
        publishEvent("feedback", { text: "Early" });`,
    });
    await using page = await open(site);
    assertEquals(page.errors.splice(0), ["A faulty listener"]);
    await page.evaluate('publishEvent("feedback", { text: "<b>Late</b>" })');
    await page.getByRole("button", { name: "Go" }).click();
    await page.locator("#F p").nth(2).waitFor();
    const lines = await page.locator("#F p").allTextContents();
    assertEquals(lines.slice(0, 2), ["Early", "<b>Late</b>"]);
    assertEquals(await page.evaluate("heard"), [{ n: 1, channel: "news" }, ...lines]);
  });

  it("is told that a module in ext-module/ must be ported, and that another is misspelt", async () => {
    const rows = [{ type: "clock", resourceURL: "r" }, { type: "pong-tabel", resourceURL: "r" }];
    site.serve({ rows }, { "/ext-module/clock/clock.js": "function clock_loadResourcesHtml() {}" });
    assertMatch(
      await site.text(),
      /module for PoNG.*islands\/clock\.tsx.*The nearest is &quot;pong-table/s,
    );
    assertMatch(
      await messagesFor(rows, { "ext-module/clock/clock.js": "" }),
      /"clock" is a module for PoNG/,
    );
  });

  it("is not warned of the keys that easy-web-app keeps for itself", async () => {
    site.serve({ navLabel: "A", navId: "a", navHTML: "A", info: 3, header: { embedNav: true } });
    assertNotMatch(await site.text(), /class="warnings"/);
  });

  it("counts columns that draw nothing in the ids of cells", async () => {
    const cols = [{ id: "a" }, { id: "t", label: "a", cellType: "tooltip" }, { id: "b" }];
    site.serve({ rows: [table(cols)] }, { "/r/": [{ id: 1, a: "First", t: "Tip", b: "Third" }] });
    await using page = await open(site);
    assertEquals(await page.locator("#vContentR0C2.vContentC2").allTextContents(), ["Third"]);
  });

  it("shows a list as its items, and no id in place of a label", async () => {
    site.serve({
      rows: [table([{ id: "roleList", label: "" }]), form([{ id: "nick", type: "text" }])],
    }, {
      "/r/": [{ id: 1, roleList: ["admin", "dev"] }],
    });
    await using page = await open(site);
    assertEquals(await page.locator("#vContentR0C0").allTextContents(), ["admin,dev"]);
    assertEquals(await page.getByRole("columnheader", { name: "roleList" }).count(), 1);
    assertEquals(await page.getByRole("textbox", { name: "nick" }).count(), 1);
    for (const id of await page.getByText(/^(roleList|nick)$/).all()) {
      assert(await id.evaluate((element) => element.closest(".visually-hidden") !== null));
    }
  });

  it("is told by validate that a GET leaves out a secret", async () => {
    const fields = [{ id: "name", type: "text" }, { id: "key", type: "secret" }];
    const get = { id: "go", actionName: "Go", method: "GET", actionURL: "/r" };
    assertMatch(await messagesFor([form(fields, [get])]), /GET.*"key"|"key".*GET/);
  });
});

import { Buffer } from "node:buffer";
import { accessibilityViolations, eventually, useBrowser } from "../support/browser.ts";
import { layoutOf } from "../support/portal.ts";
import { requestLines, usePortal } from "../support/shared_portal.ts";
import { assertEquals, assertLess, assertMatch, describe, it } from "../support/std.ts";

const navigations = [{ layout: "tree", label: "Tree" }, {
  label: "More",
  menuItems: [{ layout: "upload", label: "Files" }],
}];
const header = {
  modules: [
    { id: "nav", type: "pong-navbar", moduleConfig: { navigations } },
    { type: "pong-search", moduleConfig: { page: "tree", update: [{ id: "out", param: "key" }] } },
    { type: "i18n", param: { langList: ["EN", "DE"] } },
  ],
};
const footer = { modules: [{ type: "pong-feedback" }] };
const out = {
  rowId: "out",
  type: "pong-table",
  resourceURL: "be/out",
  moduleConfig: { dataURL: "", cols: [{ id: "text", label: "Text", cellType: "text" }] },
};
const tree = {
  rowId: "tree",
  type: "pong-tree",
  resourceURL: "be/tree",
  resourceParam: { shop: 1 },
};
const upload = {
  rowId: "up",
  type: "pong-upload",
  resourceURL: "be/upload",
  moduleConfig: {
    input: [{ id: "name", label: "Name" }, { id: "kind", value: "doc", hidden: true }],
    update: ["out"],
  },
};
const fields = ["a", "b", "c", "d"].map((id) => `c1|${id}`);
const message = (resourceURL) =>
  layoutOf([], { header: { modules: [{ type: "pong-message", param: { resourceURL } }] } });

const TREE_DEFINITION = {
  dataURL: "be/nodes",
  treeArray: "sub",
  idField: "key",
  labelField: "name",
  titleField: "info",
  update: ["out"],
};
const leaf = { key: "a&b", name: "Red", sub: [{ key: 9, name: "Too deep" }] };
const NODES = {
  info: "Stock",
  sub: [{ key: 0, name: "Shoes", sub: [{ key: 2, name: "High", sub: [leaf] }] }],
};
const FILE = { name: "ä.txt", mimeType: "text/plain", buffer: Buffer.from("Hello") };

describe("PoNG's modules in a browser", () => {
  const open = useBrowser();
  const uploads = [];
  const portal = usePortal({
    "site.json": { dialect: "pong-2" },
    "i18n/DE.json": { Name: "Bezeichnung" },
    "layouts/main.json": layoutOf([], { header }),
    "layouts/tree.json": layoutOf([tree, out], { header }),
    "layouts/polled.json": layoutOf([{
      ...tree,
      callback: ";",
      moduleConfig: { ...TREE_DEFINITION, pollDataSec: 0.2, update: [] },
    }]),
    "layouts/upload.json": layoutOf([upload, out], { footer }),
    "layouts/message.json": message("be/message"),
    "layouts/login.json": layoutOf([], {
      header: { modules: [{ type: "pong-security", param: { loginURL: "be/login" } }] },
    }),
    "layouts/silent.json": message("be/silent"),
    "layouts/low.json": layoutOf([{
      rowId: "low",
      height: "120px",
      type: "pong-easyform",
      moduleConfig: { easyFormFields: fields },
    }]),
  }, {
    routes: (app) =>
      app.get("/be/tree/pongTree", (c) => c.json(TREE_DEFINITION))
        .get("/be/nodes", (c) => c.json(NODES))
        .get("/be/out/", (c) =>
          c.json([{ text: `key ${c.req.query("key")}, ${uploads.length} files` }]))
        .get("/be/message", (c) =>
          c.json({ html: "<b>Closed</b><script>x</script>", buttonTxt: "Fine" }))
        .get("/be/silent", (c) =>
          c.body(null, 204))
        .post("/be/upload", async (c) => {
          const form = await c.req.formData();
          if (form.get("name") === "bad") {
            return c.text("Not that one", 400);
          }
          const parts = [...form].map(([key, value]) =>
            `${key}=${value.name ?? value}`
          );
          uploads.push([...parts, await form.get("file").text(), c.req.header("x-protect")]);
          return c.text("OK");
        }),
  });
  const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
  const link = (page, name) => page.getByRole("link", { name, exact: true });
  const shows = (page, text) => page.getByRole("cell", { name: text }).waitFor();

  it("opens a menu under its button by keyboard, and closes it with Escape", async () => {
    await using page = await open(portal);
    const button = page.getByRole("button", { name: "More" });
    await button.press("Enter");
    await page.keyboard.press("Tab");
    assertEquals(await page.locator(":focus").innerText(), "Files");
    const [above, below] = [await button.boundingBox(), await link(page, "Files").boundingBox()];
    assertLess(Math.abs(below.x - above.x) + Math.abs(below.y - above.y - above.height), 30);
    assertEquals(await accessibilityViolations(page), []);
    await page.keyboard.press("Escape");
    await link(page, "Files").waitFor({ state: "hidden" });
  });

  it("puts the links behind a button on a phone, without JavaScript", async () => {
    const viewport = { width: 375, height: 700 };
    await using page = await open(portal, "/", { viewport, javaScriptEnabled: false });
    assertEquals(await link(page, "Tree").isVisible(), false);
    await press(page, "Menu");
    await press(page, "More");
    await link(page, "Files").click();
    await page.waitForURL("**/?layout=upload");
  });

  it("searches on the results page", async () => {
    await using page = await open(portal);
    await page.getByRole("searchbox").fill("a b");
    await page.keyboard.press("Enter");
    await shows(page, "key a b");
  });

  it("updates a tree's targets in place, and again on Back and on a reload", async () => {
    await using page = await open(portal, "/?layout=tree");
    assertEquals(
      requestLines(portal).filter((line) => line.includes("nodes")),
      ["GET /be/nodes?shop=1&get%5Blayout%5D=tree"],
    );
    await link(page, "Shoes").click();
    await shows(page, "key 0");
    await page.locator('summary[aria-label="High"]').press("Enter");
    await link(page, "Red").click();
    await shows(page, "key a&b");
    assertEquals(await page.locator("#treeContent").innerText().then((text) => text.split(/\s+/)), [
      "Stock",
      "Shoes",
      "High",
      "Red",
    ]);
    assertEquals(await accessibilityViolations(page), []);
    await page.goBack();
    await shows(page, "key 0");
    assertEquals(page.loads, 1);
    await page.goForward();
    await page.reload();
    await shows(page, "key a&b");
    await page.locator("[aria-current]", { hasText: "Red" }).waitFor();
  });

  it("polls a tree without closing its branches, and takes update and setData", async () => {
    await using page = await open(portal, "/?layout=polled");
    await page.locator('summary[aria-label="High"]').click();
    await page.evaluate(() => globalThis.udateModuleData("treeContent", { size: 9 }));
    const polls = () => requestLines(portal).filter((line) => line.includes("shop=1&size=9"));
    await eventually(() => assertLess(2, polls().length));
    assertEquals(await link(page, "Red").isVisible(), true);
    await page.route("**/be/nodes*", (route) => route.abort());
    await page.getByText("Cannot reach the service").waitFor();
    await page.evaluate(() => globalThis.setModuleData("tree", [{ key: 1, name: "Given" }]));
    await link(page, "Given").waitFor();
  });

  for (const javaScriptEnabled of [true, false]) {
    it(`uploads a file last, with the token, ${javaScriptEnabled ? "with" : "without"} JavaScript`, async () => {
      uploads.length = 0;
      await using page = await open(portal, "/?layout=upload&lang=EN&dir=7", { javaScriptEnabled });
      const send = async (name) => {
        await page.getByLabel("Name").fill(name);
        await page.getByLabel("File", { exact: true }).setInputFiles(FILE);
        await press(page, "Upload");
      };
      await send("bad");
      await page.getByText("Not that one").waitFor();
      assertEquals(await page.getByLabel("Name").inputValue(), "bad");
      await send("good");
      await shows(page, "1 files");
      await page.locator("#upContent").getByText("The file has been uploaded").waitFor();
      assertEquals(uploads, [["name=good", "kind=doc", "dir=7", "file=ä.txt", "Hello", "default"]]);
    });
  }

  it("keeps an island translated after it wakes, and reports in the footer", async () => {
    await using page = await open(portal, "/?layout=upload", { locale: "de" });
    await page.getByLabel("Bezeichnung").fill("x");
    await page.getByLabel("Datei", { exact: true }).setInputFiles(FILE);
    await press(page, "Hochladen");
    await eventually(async () =>
      assertMatch(await page.getByRole("log").innerText(), /hochgeladen/)
    );
    assertEquals(await page.getByLabel("Bezeichnung").inputValue(), "");
    assertEquals(await accessibilityViolations(page), []);
  });

  it("shows a service's message until it is closed, and nothing for 204", async () => {
    await using page = await open(portal, "/?layout=message");
    assertEquals(await page.locator("dialog .dialog-body").innerHTML(), "<b>Closed</b>");
    await press(page, "Fine");
    await page.getByRole("dialog").waitFor({ state: "hidden" });
    assertMatch(await portal.text("/?layout=silent"), /data-view="pong-message"><\/div>/);
  });

  it("opens the sign-in dialog with the focus on the name", async () => {
    await using page = await open(portal, "/?layout=login");
    await press(page, "Sign in");
    assertEquals(await page.locator(":focus").getAttribute("name"), "userid");
    assertEquals(await accessibilityViolations(page), []);
  });

  it("lets a row grow rather than hide a form's last fields", async () => {
    await using page = await open(portal, "/?layout=low");
    const [row, last] = await Promise.all(
      ["#low", "#lowContentd"].map((id) => page.locator(id).boundingBox()),
    );
    assertLess(last.y + last.height, row.y + row.height + 1);
  });
});

import { startPongSite } from "../pong/backend.ts";
import { accessibilityViolations, useBrowser } from "../support/browser.ts";
import { afterAll, assertEquals, assertMatch, beforeAll, describe, it } from "../support/std.ts";

describe("pong-on-the-fly", () => {
  const open = useBrowser();
  let site;
  beforeAll(async () => site = await startPongSite());
  afterAll(() => site[Symbol.asyncDispose]());
  const actions = [{ type: "pong-on-the-fly", param: { assistUrl: "hints" } }];
  const view = { rowId: "v", type: "pong-table", resourceURL: "r", actions };
  const definition = (label) => ({ dataURL: "rows", cols: [{ id: "a", label }] });
  const posts = () => site.requests.filter(({ method }) => method === "POST");

  it("edits the view's definition, and loses no text that cannot be saved", async () => {
    let stored = definition("Before"), isDown = true;
    site.serve({ rows: [view] }, {
      "/r/pong-table": () => Response.json(stored),
      "/r/pong-table/": () =>
        isDown ? new Response("Read-only today", { status: 503 }) : Response.json({}),
      "/r/rows": [{ a: 1 }],
      "/hints": "<cellType>",
    });
    await using page = await open(site);
    await page.getByRole("button", { name: "Edit the configuration" }).press("Enter");
    const text = page.getByRole("textbox", { name: "Configuration" });
    assertEquals(await text.inputValue(), JSON.stringify(stored, null, 2));
    assertEquals(await page.getByLabel("To copy from").inputValue(), "<cellType>");
    assertEquals(await accessibilityViolations(page), []);
    const save = async (typed) => {
      await text.fill(typed);
      await page.getByRole("button", { name: "Save Configuration" }).click();
    };

    await save("{ broken");
    await page.getByText("this is no JSON").waitFor();
    assertEquals([await text.inputValue(), posts()], ["{ broken", []]);
    const edited = JSON.stringify(definition("After"), null, 1);
    await save(edited);
    await page.getByText("Read-only today").waitFor();
    [isDown, stored] = [false, definition("After")];
    await save(await text.inputValue());
    await page.getByRole("columnheader", { name: "After" }).waitFor();
    const { url, body, headers } = posts().at(-1);
    assertEquals([url, body, headers["content-type"]], [
      "/r/pong-table/",
      edited,
      "application/json",
    ]);
  });

  it("edits what an easytable loads, and says when the layout configures the view", async () => {
    const moduleConfig = { dataURL: "rows", easyCols: ["a"] };
    site.serve({ rows: [{ ...view, type: "pong-easytable", moduleConfig }] }, {
      "/r/pong-table": { easyCols: ["stored"] },
      "/r/rows": [],
    });
    assertMatch(await site.text(), /configured in its layout.*stored/s);
  });
});

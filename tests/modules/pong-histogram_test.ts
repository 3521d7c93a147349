import { accessibilityViolations, eventually, useBrowser } from "../support/browser.ts";
import { layoutOf } from "../support/portal.ts";
import { requestLines, usePortal } from "../support/shared_portal.ts";
import { assertEquals, assertMatch, describe, it } from "../support/std.ts";

const histogram = (rowId, moduleConfig) => ({ rowId, type: "pong-histogram", moduleConfig });
const range = { xAxisMin: "0", xAxisMax: "30", blockCount: "3", xAxisUnit: "kg" };
const update = [{ resId: "out", x1: "from", x2: "to" }];
const files = {
  "svc/weights/pongHistogram.json": {
    ...range,
    dataURL: "api/counts",
    dataX: "x",
    dataY: "n",
    update,
  },
  "layouts/main.json": layoutOf([
    { rowId: "h", type: "pong-histogram", resourceURL: "weights" },
    histogram("other", { ...range, dataURL: "api/counts", dataY: "n", yAxisMax: "800" }),
    histogram("counting", { xAxisMin: 0, xAxisMax: 1, dataX: "w" }),
    { rowId: "out", resourceURL: "api/out" },
    { rowId: "s", type: "send" },
  ]),
  "islands/send.jsx": `
    import { h } from "preact";
    import { useView } from "topspin/island";
    export default function Send() {
      const view = useView();
      return h("button", { onClick() {
        view.setData("counting", [0, 0.1, 0.3, "0.31", 1, 2, null, "x"].map((w) => ({ w })));
        view.update("other", { kind: "ripe" });
      } }, "Send");
    }`,
};

function routes(app) {
  app.get(
    "/api/counts",
    (c) => c.json(c.req.query("kind") ? [{ n: 1 }] : [{ n: 400 }, { n: "100", x: "some" }]),
  );
  app.get(
    "/api/out",
    (c) => c.text(`From ${c.req.query("from") ?? "any"} to ${c.req.query("to") ?? "any"}`),
  );
}

const countsIn = async (page, id) =>
  (await page.locator(`#${id}Content title`).allTextContents()).map((title) => parseInt(title));

describe("pong-histogram", () => {
  const portal = usePortal(files, { routes });
  const open = useBrowser();

  it("draws one item for each bar, to scale, and an empty bar for a missing one", async () => {
    const html = await portal.text();
    assertMatch(requestLines(portal).join(), /GET \/api\/counts\?xMin=0&xMax=30/);
    const heights = [...html.matchAll(/class="bar"[^>]* height="([^"]*)"/g)].map(([, size]) =>
      size
    );
    assertEquals(heights, ["100%", "25%", "0%", "50%", "12.5%", "0%"]);
    assertMatch(html, />10kg<.*>somekg<.*>30kg<.*<title>400#</);
  });

  it("updates its targets with the bounds of the bar that is chosen by keyboard", async () => {
    await using page = await open(portal);
    await page.getByRole("link", { name: "10–20kg: 100" }).focus();
    await page.keyboard.press("Enter");
    await page.getByText("From 10 to 20").waitFor();
    assertEquals(await accessibilityViolations(page), []);
    await page.keyboard.press("Enter");
    await page.getByText("From any to any").waitFor();
    assertEquals(page.loads, 1);
  });

  it("does so without JavaScript", async () => {
    assertMatch(await portal.text("/?h.chosen=2"), /From 20 to 30/);
  });

  it("leaves a click for a new tab to the browser", async () => {
    await using page = await open(portal);
    const isLeft = await page.getByRole("link", { name: "10–20kg: 100" }).evaluate((link) => {
      let isLeft;
      addEventListener("click", (event) => {
        isLeft = !event.defaultPrevented;
        event.preventDefault();
      });
      link.dispatchEvent(
        new MouseEvent("click", { ctrlKey: true, bubbles: true, cancelable: true }),
      );
      return isLeft;
    });
    assertEquals(isLeft, true);
  });

  it("counts the rows that it is handed, the lowest included, and follows an update", async () => {
    await using page = await open(portal);
    await page.getByRole("button", { name: "Send" }).click();
    await eventually(async () => {
      assertEquals(await countsIn(page, "counting"), [2, 0, 1, 1, 0, 0, 0, 0, 0, 1]);
      assertEquals(await countsIn(page, "other"), [1, 0, 0]);
    });
    assertEquals(requestLines(portal).at(-1), "GET /api/counts?kind=ripe&xMin=0&xMax=30");
    assertEquals(await countsIn(page, "h"), [400, 100, 0]);
  });
});

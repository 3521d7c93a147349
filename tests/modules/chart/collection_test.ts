import { accessibilityViolations, eventually, useBrowser } from "../../support/browser.ts";
import { layoutOf } from "../../support/portal.ts";
import { usePortal } from "../../support/shared_portal.ts";
import { shopFiles } from "../../support/shop.ts";
import {
  assert,
  assertEquals,
  assertMatch,
  assertNotMatch,
  describe,
  it,
} from "../../support/std.ts";
import { figuresIn, numbersIn } from "./markup.ts";

const chart = (rowId, moduleConfig, resourceURL = "orders") => ({
  rowId,
  type: "chart",
  resourceURL,
  moduleConfig,
});
const files = {
  ...shopFiles(),
  "layouts/main.json": layoutOf([
    chart("customers", { by: "customer", sum: "total", currency: "EUR", count: true }),
    chart("months", { kind: "line", by: "placed:month", min: "freight", max: "freight" }),
    chart("all", { sum: "total" }),
    chart("nobody", { sum: "total", filter: { "_is.customer": [3] } }),
  ]),
  "layouts/still.json": layoutOf([chart("c", { kind: "ring", by: "placed:quarter", live: false })]),
  "layouts/wrong.json": layoutOf([chart("a", { sum: "totl" }), chart("b", {}, "nothing")]),
  "layouts/linked.json": layoutOf([
    chart("count", {}, "customers"),
    { rowId: "handed", type: "chart", moduleConfig: { sum: "n" } },
    { rowId: "s", type: "send" },
  ]),
  "layouts/days.json": layoutOf([{
    cols: [undefined, "line"].map((kind) => ({
      type: "chart",
      decor: "decor",
      moduleConfig: { kind, dataURL: "days.json", by: "day:day", sum: "n", currency: "EUR" },
    })),
  }]),
  "static/days.json": [{ day: "2025-11-01", n: -1250000 }, { day: "2026-02-01", n: 98000000 }],
  "islands/send.jsx": `
    import { h } from "preact";
    import { useView } from "topspin/island";
    export default function Send() {
      const view = useView();
      return h("button", { onClick() {
        view.setData("handed", { results: [{ n: 2 }, { n: 5 }] });
        view.update("count", { "_is.city": "Oslo" });
      } }, "Send");
    }`,
};

describe("a chart of a collection", () => {
  const portal = usePortal(files);
  const open = useBrowser();
  const addCustomer = async (city) => {
    const body = new URLSearchParams({ name: "New", city });
    assertEquals((await portal.request("/svc/customers", { method: "POST", body })).status, 201);
  };

  it("shows its summary, with references by their titles", async () => {
    const html = await portal.text();
    assertEquals(numbersIn(html), [
      "Łucja Nowak | €40.28 | 1",
      "Zofia | €5.30 | 2",
      "Jan 2026 | – | –",
      "Feb 2026 | 0.2 | 5",
    ]);
    assertEquals(figuresIn(html), ["45.58", "0"]);
  });

  it("needs no script unless it is live", async () => {
    const html = await portal.text("/?layout=still");
    assertEquals(numbersIn(html), ["Q1 2026 | 3 | 100%"]);
    assertNotMatch(html, /<script/);
  });

  it("names a field or a resource that is not there", async () => {
    assertMatch(await portal.text("/?layout=wrong"), /totl.*Found no summary at \/svc\/nothing/);
  });

  it("follows changes, an update and handed rows, and keeps the update's filter", async () => {
    await using page = await open(portal, "/?layout=linked");
    const shows = (...figures) =>
      eventually(async () => assertEquals(await page.locator("dd").allInnerTexts(), figures));
    await addCustomer("Bern");
    await shows("4", "–");
    await page.getByRole("button", { name: "Send" }).click();
    await shows("1", "7");
    await addCustomer("Oslo");
    await shows("2", "7");
    assertEquals(page.loads, 1);
  });

  it("has labels that neither overlap nor leave their frame, at any width", async () => {
    await using page = await open(portal, "/?layout=days", { colorScheme: "dark" });
    for (const width of [320, 375, 800, 1100, 1600]) {
      await page.setViewportSize({ width, height: 800 });
      for (const frame of await page.locator(".chart").all()) {
        const [outer, ...boxes] = await frame.evaluate((frame) =>
          [frame, ...frame.querySelectorAll("text")]
            .map((element) => element.getBoundingClientRect().toJSON()).filter(({ width }) => width)
        );
        const meet = (a, b) =>
          a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        assert(boxes.length > 5, `${width}`);
        assert(
          boxes.every(({ left, right }) => left >= outer.left && right <= outer.right),
          `${width}`,
        );
        assert(boxes.every((a) => boxes.every((b) => a === b || !meet(a, b))), `${width}`);
      }
    }
    assertEquals(await accessibilityViolations(page), []);
  });
});

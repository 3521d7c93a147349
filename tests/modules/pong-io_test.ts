import { accessibilityViolations, eventually, useBrowser } from "../support/browser.ts";
import { layoutOf } from "../support/portal.ts";
import { requestLines, usePortal } from "../support/shared_portal.ts";
import {
  assertEquals,
  assertMatch,
  assertNotMatch,
  beforeEach,
  describe,
  it,
} from "../support/std.ts";

const at = (x, y) => ({ pos: { x: `${x}`, y: `${y}` } });
const yAxis = {
  min: "0",
  max: "10",
  labelInteval: ["1", "5", "10"],
  scaleHiMin: 10,
  scaleHiMax: 110,
};
const panel = {
  dataURL: "api/state",
  imgURL: "missing.png",
  pollOptions: ["0.1", "60"],
  io: [
    { id: "fan", type: "Switch", values: ["on", "off"], defaultValue: "off", ...at(30, 40) },
    { id: "bell", type: "Button", label: "Ring", ...at(30, 100) },
    { id: "vent", type: "Poti", width: "200", min: "20", max: "40", ...at(30, 150) },
    { id: "ok", type: "LED", ...at(0, 10) },
    { id: "mode", type: "Light", values: [{ value: "eco", color: "#0a0" }], ...at(20, 10) },
    { id: "hidden", type: "LED", pos: { x: 0, y: 10 } },
    { id: "degrees", type: "Display", width: "5", ...at(150, 30) },
    { id: "rain", type: "Display", dataURL: "api/rain", ...at(150, 60) },
    { type: "Label", data: "deep.wind", format: "%d km/h", ...at(200, 120) },
    { id: "log", type: "Graph", width: "100", height: "100", layout: { yAxis }, ...at(320, 30) },
    { id: "dial", type: "Gauge", ...at(5, 5) },
  ],
};
const files = {
  "svc/house/pong-io.json": panel,
  "layouts/main.json": layoutOf([{ rowId: "io", type: "pong-io", resourceURL: "house" }]),
};

describe("pong-io", () => {
  let state;
  let refusal;
  beforeEach(() => {
    refusal = undefined;
    state = {
      vent: { value: 30 },
      ok: { value: "-1" },
      mode: { value: "eco" },
      degrees: { value: 0 },
      deep: { wind: 12.7 },
      log: [{ name: "a", data: [[0, 0], [1, 5], [2, 50], [3, 10], [4, 0]] }],
    };
  });
  const portal = usePortal(files, {
    routes(app) {
      app.get("/api/rain", (c) => c.json({ rain: { value: "<none>" } }));
      app.all("/api/state", async (c) => {
        if (refusal) return c.json({ error: refusal }, 503);
        if (c.req.method === "POST") {
          const { id, value } = await c.req.json();
          state = { ...state, [id]: { value }, degrees: { value: state.degrees.value + 1 } };
        }
        return c.json(state);
      });
    },
  });
  const open = useBrowser();
  const posts = () =>
    portal.requests.filter(({ method }) => method === "POST").map(({ body }) => body);
  const pressed = (page) => page.getByRole("button", { pressed: true }).innerText();
  const shows = (page, name) => page.getByRole("img", { name, exact: true }).waitFor();

  it("has the state in the first HTML", async () => {
    const html = (await portal.text()).split("data-topspin")[0];
    assertEquals(requestLines(portal).sort(), ["GET /api/rain", "GET /api/state"]);
    assertMatch(html, /"ok: -1" x="0"[^>]*fill:#e02424.*"mode: eco"[^>]*fill:#0a0/);
    assertMatch(html, />0<\/text>.*>&lt;none><\/text>.*>12 km\/h</);
    assertMatch(html, /min="20" max="40" step="any" value="30"/);
    assertMatch(html, /d="M0,100L25,50M75,0L100,100"/);
    assertNotMatch(html, /"hidden:|dial/);
  });

  it("posts each control's input as JSON, by keyboard, and draws the reply", async () => {
    await using page = await open(portal);
    assertEquals(await accessibilityViolations(page), []);
    assertEquals(await pressed(page), "off");
    await page.getByRole("button", { name: "on", exact: true }).press("Enter");
    await page.getByRole("button", { name: "Ring" }).press("Space");
    await page.getByRole("slider", { name: "vent" }).press("End");
    await shows(page, "degrees: 3");
    assertEquals(posts(), [
      '{"id":"fan","value":"on","type":"Switch"}',
      '{"id":"bell","type":"Button"}',
      '{"id":"vent","value":40,"type":"Poti"}',
    ]);
    assertEquals(portal.requests.at(-1).headers["content-type"], "application/json");
    assertEquals([await pressed(page), page.loads], ["on", 1]);
  });

  it("puts a refused control back, and says why", async () => {
    await using page = await open(portal);
    refusal = "The fan is stuck";
    await page.getByRole("button", { name: "on", exact: true }).click();
    await page.getByRole("slider", { name: "vent" }).press("End");
    await page.getByRole("alert").getByText(refusal).waitFor();
    await eventually(async () => {
      assertEquals([posts().length, await pressed(page)], [2, "off"]);
      assertEquals(await page.getByRole("slider", { name: "vent" }).inputValue(), "30");
    });
  });

  it("polls at the chosen interval, and shows no values while the service fails", async () => {
    await using page = await open(portal);
    await page.getByLabel("Refresh").selectOption("Every 0.1 s");
    refusal = "Away";
    await shows(page, "degrees: –");
    await shows(page, "rain: <none>");
    refusal = undefined;
    await shows(page, "degrees: 0");
    assertEquals(await page.locator(".problem").count(), 0);
    await page.getByLabel("Refresh").selectOption("Never");
  });

  it("rescales a graph by keyboard, and loads anew", async () => {
    await using page = await open(portal);
    state.degrees.value = 7;
    await page.getByRole("slider", { name: "log: Top of the axis" }).press("End");
    await shows(page, "degrees: 7");
    assertMatch(await page.locator(".io-line").getAttribute("d"), /^M0,100L25,95.5L50,54.5L/);
  });

  it("takes input without JavaScript, but none that no control could give", async () => {
    const post = (element, value) => portal.post("/?_view=io", { element, value });
    assertEquals((await post("0", "on")).status, 303);
    for (const [element, value] of [["0", "x"], ["2", "41"], ["3", "1"], ["length", "1"]]) {
      assertEquals((await post(element, value)).status, 422);
    }
    assertEquals(posts(), ['{"id":"fan","value":"on","type":"Switch"}']);
  });
});

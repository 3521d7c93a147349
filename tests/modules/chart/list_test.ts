import { layoutOf } from "../../support/portal.ts";
import { requestLines, usePortal } from "../../support/shared_portal.ts";
import { assertEquals, assertMatch, assertNotMatch, describe, it } from "../../support/std.ts";
import { all, axisIn, figuresIn, numbersIn } from "./markup.ts";

describe("a chart of any list", () => {
  let config;
  let rows;
  const portal = usePortal({}, {
    routes(app) {
      app.get(
        "/svc/layout/main/structure",
        (c) =>
          c.json(
            layoutOf([{ rowId: "c", type: "chart", moduleConfig: { dataURL: "api", ...config } }]),
          ),
      );
      app.get("/api", (c) => typeof rows === "function" ? rows(c) : c.json(rows));
    },
  });
  const drawn = (...given) => {
    [config, rows] = given;
    return portal.text(given[2]);
  };
  const pairs = (...values) => values.map(([k, v]) => ({ k, v }));
  const sums = { by: "k", sum: "v" };

  it("draws bars to scale on both sides of nought, and none for a missing value", async () => {
    const list = pairs(["a", 100], ["b", -50], ["c", null], ["a", "50"], [null, 25]);
    const html = await drawn({ ...sums, horizontal: false }, list);
    assertEquals(numbersIn(html), ["a | 150", "b | -50", "c | –", "None | 25"]);
    assertEquals(axisIn(html), ["-50", "0", "50", "100", "150"]);
    assertEquals(all(html, /class="chart-bar"[^>]* (y="[^"]*") /g), [
      'y="0%"',
      'y="75%"',
      'y="62.5%"',
    ]);
    assertEquals(all(html, /class="chart-bar"[^>]* height="([^"]*)"/g), ["75%", "25%", "12.5%"]);
    assertNotMatch(html, /<script/);
  });

  it("fills periods without records: a sum with nought, a mean with a gap", async () => {
    const list = pairs(["2026-03-31", 4], ["2025-12-31T23:30:00-02:00", 1], ["2026-01-09", 2]);
    const html = await drawn({ kind: "line", by: "k:month", sum: "v", avg: "v" }, list);
    assertEquals(numbersIn(html), ["Jan 2026 | 3 | 1.5", "Feb 2026 | 0 | –", "Mar 2026 | 4 | 4"]);
    assertEquals(all(html, /class="chart-line" d="([^"]*)"/g), [
      "M167,250L500,1000L833,0",
      "M167,625ZM833,0Z",
    ]);
  });

  it("knows weeks, quarters and years, also before 1970", async () => {
    const labels = async (period, ...days) =>
      numbersIn(await drawn({ by: `k:${period}` }, days.map((k) => ({ k }))));
    assertEquals(await labels("week", "2026-01-04", "2026-01-05"), [
      "Dec 29, 2025 | 1",
      "Jan 5, 2026 | 1",
    ]);
    assertEquals(await labels("quarter", "1969-12-31", "1970-03-31"), [
      "Q4 1969 | 1",
      "Q1 1970 | 1",
    ]);
    assertEquals(await labels("year", "2026-05-31", "soon"), ["2026 | 1", "None | 1"]);
  });

  it("keeps the distance of numbers that come at uneven steps", async () => {
    const html = await drawn({ ...sums, kind: "line" }, pairs([10, 1], [0, 1], [1, 1]));
    assertEquals(all(html, /<circle cx="([^"]*)"/g), ["2%", "11.6%", "98%"]);
  });

  it("shows huge and tiny numbers, and no noise of binary fractions", async () => {
    const figure = async (more, list) => figuresIn(await drawn({ sum: "v", ...more }, list))[0];
    const noise = pairs([1, 0.1], [1, 0.2], [1, -0.3]);
    assertEquals(await figure({}, noise), "0");
    assertEquals(await figure({ currency: "EUR" }, pairs([1, -0.001])), "€0.00");
    assertEquals(await figure({}, pairs([1, 0.000123])), "0.000123");
    assertEquals(await figure({ unit: "kg" }, []), "0\u00a0kg");
    const long = (c) => c.body('[{"v":9007199254740993},{"v":2}]');
    assertEquals(await figure({}, long), "9,007,199,254,740,995");
    for (const kind of ["bar", "line", "ring"]) {
      for (const values of [[1.7e308, -1.7e308], [0, 0], [5e-324, 0], [-3, -3]]) {
        const html = await drawn({ ...sums, kind }, pairs(["a", values[0]], ["b", values[1]]));
        assertMatch(html, /<svg/);
        assertNotMatch(html, /NaN|Infinity|∞|undefined/);
      }
    }
  });

  it("gives a ring the shares of the whole, with the smallest as one", async () => {
    const list = pairs(...[..."abcdefghi"].map((k, index) => [k, index ? 5 : 60]));
    const html = await drawn({ ...sums, kind: "ring", limit: 2 }, list);
    assertEquals(numbersIn(html), ["a | 60 | 60%", "b | 5 | 5%", "Others | 35 | 35%"]);
    assertEquals(all(html, /dashoffset="([^"]*)"/g), ["0", "-60", "-65"]);
  });

  it("says when it leaves groups or rows out", async () => {
    const many = Array.from({ length: 30 }, (_, index) => ({ k: `n${index}`, v: index }));
    const html = await drawn(sums, many);
    assertEquals([numbersIn(html).length, numbersIn(html)[0]], [20, "n29 | 29"]);
    assertMatch(html, /Only 20 are shown/);
    assertMatch(await drawn({}, { total: 90, items: many }), /Only the first 30 are counted/);
  });

  it("follows a list's pages, and sends its filter", async () => {
    const paged = (c) =>
      c.json({ results: [{ v: 2 }], next: c.req.query("p") ? null : "/api?p=2" });
    const filtered = { sum: "v", filter: { of: "${get.who}" } };
    assertEquals(figuresIn(await drawn(filtered, paged, "/?who=a%26b")), ["4"]);
    assertEquals(requestLines(portal).slice(1), ["GET /api?of=a%26b", "GET /api?of=a%26b&p=2"]);
    assertEquals(figuresIn(await drawn(filtered, paged)), ["–"]);
  });

  it("writes texts as text, in the page's language", async () => {
    const list = pairs(["<i>", 1234.5], [null, 1], ["constructor", 2]);
    const html = await drawn({ ...sums, labels: { v: "Wert" } }, list, "/?lang=DE");
    assertEquals(numbersIn(html), ["&lt;i> | 1.234,5", "Ohne | 1", "constructor | 2"]);
    assertMatch(html, /<th scope="col">Wert</);
  });

  it("has an empty and a failed state, and names a mistake in its keys", async () => {
    assertMatch(await drawn(sums, []), /Nothing to show yet/);
    assertMatch(await drawn(sums, (c) => c.json({ error: "Closed" }, 503)), /Closed.*Try again/);
    assertMatch(await drawn({ by: "k:months" }, []), /wanted day, week, month/);
    assertMatch(await drawn({ kind: "line" }, []), /a field to group by/);
    assertMatch(await drawn({ ...sums, sort: "-w" }, []), /wanted k or v/);
  });
});

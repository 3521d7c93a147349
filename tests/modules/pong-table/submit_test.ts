import {
  assertEquals,
  assertMatch,
  assertStringIncludes,
  describe,
  it,
} from "../../support/std.ts";
import { columnIn, pressWithoutScript, useTables } from "../../support/tables.ts";

describe("a row's button", () => {
  const tableOf = useTables();
  const rows = [{ no: "a&b", lot: 7, name: "Loop", maker: { city: "Ulm" } }];
  const tableWith = (button, { rowId = "no", ...options } = {}) =>
    tableOf({ rowId, cols: [{ id: "name" }, { id: "buy", cellType: "button", ...button }] }, {
      rows,
      ...options,
    });

  const params = [{ name: "what", value: "${name}" }, { name: "from", value: "${maker.city}" }];
  for (
    const [title, button, json, pong2, rowId] of [
      ["no URL", {}, 'POST /svc/bats/buy?rowId=a%26b {"no":"a&b"}', "POST /svc/bats no=a%26b"],
      ["a URL", { URL: "/api/x" }, 'POST /api/x {"no":"a&b"}', "POST /api/x no=a%26b"],
      [
        "GET",
        { method: "GET", URL: "api/x?v=1" },
        "GET /api/x?v=1&no=a%26b",
        "GET /api/x?v=1&no=a%26b&id=a%26b",
      ],
      [
        "DELETE",
        { method: "delete" },
        "DELETE /svc/bats/buy?rowId=a%26b&no=a%26b",
        "DELETE /svc/bats?no=a%26b&id=a%26b",
      ],
      [
        "PUT",
        { method: "PUT", url: "api/${lot}" },
        'PUT /api/7 {"no":"a&b"}',
        "PUT /api/7 no=a%26b",
      ],
      [
        "two id fields",
        { method: "GET", URL: "api/x" },
        "GET /api/x?no=a%26b&lot=7",
        "GET /api/x?no=a%26b&lot=7",
        ["no", "lot"],
      ],
      [
        "params",
        { URL: "api/x", params },
        'POST /api/x {"what":"Loop","from":"Ulm"}',
        "POST /api/x what=Loop&from=Ulm",
      ],
    ]
  ) {
    it(`sends the exact request with ${title}`, async () => {
      for (const [dialect, expected] of [["json", json], ["pong-2", pong2]]) {
        const portal = await tableWith(button, { dialect, rowId });
        assertEquals((await pressWithoutScript(portal)).status, 303);
        assertEquals(portal.lines().slice(1), [expected]);
      }
    });
  }

  it("marks DEL-POST, so that it can be told from POST", async () => {
    const portal = await tableWith({ method: "DEL-POST" }, { dialect: "pong-2" });
    await pressWithoutScript(portal);
    assertEquals(portal.writes(), ["POST /svc/bats no=a%26b"]);
    assertEquals(portal.requests[1].headers["x-http-method-override"], "DELETE");
  });

  for (
    const [dialect, method, passed] of [
      ["json", "POST", '{"no":"a&b"}'],
      ["json", "UPDATE", '{"no":"a&b"}'],
      ["pong-2", "POST", '{"no":"a&b"}'],
      ["pong-2", "DELETE", "{}"],
      ["pong-2", "UPDATE", "{}"],
    ]
  ) {
    it(`passes ${passed} to update after ${method} in ${dialect}`, async () => {
      const portal = await tableWith({ method, update: [{ resId: "probe" }] }, { dialect });
      const html = await portal.text((await pressWithoutScript(portal)).headers.get("location"));
      assertStringIncludes(
        html.replaceAll("&quot;", '"').replaceAll("&amp;", "&"),
        `>update ${passed}<`,
      );
    });
  }

  it("shows the reply in a view or a dialog, or goes where it says", async () => {
    const write = (c) => c.text("/?thanks");
    for (
      const [target, place] of [["probe", /id="probeContent"[^>]*><p[^>]*>\/\?thanks/], [
        "modal",
        /<dialog.*\/\?thanks/s,
      ]]
    ) {
      const portal = await tableWith({ target }, { write });
      assertMatch(await (await pressWithoutScript(portal)).text(), place);
    }
    const portal = await tableWith({ target: "_parent" }, { write });
    assertEquals(
      (await pressWithoutScript(portal)).headers.get("location"),
      "/?thanks",
    );
  });

  it("asks its question first", async () => {
    const portal = await tableWith({ modalQuestion: "Buy ${name}?" });
    assertStringIncludes(await (await pressWithoutScript(portal)).text(), ">Buy Loop?</h2>");
    assertEquals(portal.writes(), []);
    await pressWithoutScript(portal, 0, { fields: { _confirmed: "yes" } });
    assertEquals(portal.writes().length, 1);
  });

  it("shows a refusal beside the rows, also one that pong-2 sends as a 200", async () => {
    for (const [dialect, status] of [["json", 409], ["pong-2", 200]]) {
      const portal = await tableWith({}, {
        dialect,
        write: (c) => c.json({ error: "Sold out" }, status),
      });
      const reply = await pressWithoutScript(portal);
      const html = await reply.text();
      assertEquals([reply.status, columnIn(html)], [422, ["Loop"]]);
      assertMatch(html, /role="alert">Sold out</);
    }
  });

  it("sends nothing for a row without its id, or for a post that it cannot read", async () => {
    const portal = await tableWith({ method: "DELETE" }, { rowId: "missing" });
    assertStringIncludes(
      await (await pressWithoutScript(portal)).text(),
      "Cannot tell which row is meant",
    );
    for (
      const fields of [{ table: "t", 1: "{" }, { table: "t", 0: "{}" }, { table: "x", 1: "{}" }]
    ) {
      assertStringIncludes(await (await portal.post("/?_view=t", fields)).text(), "out of date");
    }
    assertEquals(portal.writes(), []);
  });

  it("opens details and an inner table without JavaScript, whose buttons work too", async () => {
    const details = await tableWith({
      method: "expand",
      expand: { divs: [{ id: "maker.city" }] },
    });
    assertMatch(await (await pressWithoutScript(details)).text(), /row-details.*>Ulm</);

    const moduleConfig = { dataURL: "", rowId: "lot", cols: [{ id: "drop", cellType: "button" }] };
    const subTable = { resourceURL: "/api/lots", queryId: ["name"], moduleConfig };
    const portal = await tableWith({ method: "subTable", subTable });
    assertMatch(
      await (await pressWithoutScript(portal)).text(),
      /row-details.*name="table" value="t.1"/,
    );
    assertEquals(portal.lines().filter((line) => line.includes("/api/")), [
      "GET /api/lots?name=Loop",
    ]);
    await portal.post("/?_view=t", { table: "t.1", 0: '{"lot":7}' });
    assertEquals(portal.writes(), ['POST /api/lots/drop?rowId=7 {"lot":7}']);
  });
});

describe("an action on the selected rows", () => {
  const tableOf = useTables();
  const TWO = [["row", '{"id":1,"name":"Loop"}'], ["row", '{"id":3,"name":"Chop"}']];
  async function sent(action, dialect, selection = TWO) {
    const cols = [{ cellType: "selector" }, { id: "name" }];
    const portal = await tableOf({ cols, actions: [{ id: "go", ...action }] }, {
      dialect,
    });
    const reply = await portal.post("/?_view=t", [["table", "t"], ["action0", ""], ...selection]);
    const html = reply.status === 303
      ? await portal.text(reply.headers.get("location"))
      : await reply.text();
    const lines = portal.lines().filter((line) => line.includes("/api/"));
    return { lines, html: html.replaceAll("&quot;", '"') };
  }

  for (
    const [dialect, action, ...expected] of [
      ["json", {}, 'POST /api/x {"param":[{"id":1},{"id":3}]}'],
      [
        "json",
        { paramLstName: "bats", params: { n: "${name}" } },
        'POST /api/x {"bats":[{"n":"Loop"},{"n":"Chop"}]}',
      ],
      ["json", { each: true, method: "DELETE" }, "DELETE /api/x?id=1", "DELETE /api/x?id=3"],
      ["json", { dataEncoding: "JSON", method: "PUT" }, 'PUT /api/x {"param":[{"id":1},{"id":3}]}'],
      [
        "json",
        { dataEncoding: "GETstyle" },
        "POST /api/x param=%7B%22id%22%3A1%7D&param=%7B%22id%22%3A3%7D",
      ],
      ["json", { dataEncoding: "GETstyle", each: true }, "POST /api/x id=1", "POST /api/x id=3"],
      [
        "json",
        { dataEncoding: "GETstyle", method: "DEL-POST", paramLstName: "gone" },
        "POST /api/x gone=%7B%22id%22%3A1%7D&gone=%7B%22id%22%3A3%7D",
      ],
      ["pong-2", {}, "POST /api/x param[0][id]=1&param[1][id]=3"],
      ["pong-2", { method: "DELETE" }, "DELETE /api/x param[0][id]=1&param[1][id]=3"],
      ["pong-2", { method: "GET" }, "GET /api/x?param[0][id]=1&param[1][id]=3"],
    ]
  ) {
    it(`sends ${expected[0]}`, async () => {
      assertEquals((await sent({ actionURL: "api/x", ...action }, dialect)).lines, expected);
    });
  }

  it("wants a selection, except in pong-2", async () => {
    const { lines, html } = await sent({ actionURL: "api/x" }, "json", []);
    assertEquals(lines, []);
    assertStringIncludes(html, "Select a row first");
    assertEquals((await sent({ actionURL: "api/x" }, "pong-2", [])).lines, ["POST /api/x"]);
  });

  it("wants a selection also where the selector stands inside another cell", async () => {
    const cols = [{ cellType: "div", divs: [{ cellType: "selector" }] }];
    const portal = await tableOf({ cols, actions: [{ actionURL: "api/x", method: "DELETE" }] });
    const reply = await portal.post("/?_view=t", { table: "t", action0: "" });
    assertEquals(portal.writes(), []);
    assertStringIncludes(await reply.text(), "Select a row first");
  });

  it("passes the selection on without an actionURL, and in pong-2 the reply with one", async () => {
    const update = [{ resId: "probe", params: [{ name: "n", value: "${name}" }] }];
    assertStringIncludes(
      (await sent({ update }, "json")).html,
      '>update {"param":[{"n":"Loop"},{"n":"Chop"}]}<',
    );
    assertStringIncludes(
      (await sent({ actionURL: "api/x", update: "probe" }, "pong-2")).html,
      '>update {"ok":true}<',
    );
  });
});

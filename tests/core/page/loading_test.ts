import { layoutOf } from "../../support/portal.ts";
import { requestLines, usePortal } from "../../support/shared_portal.ts";
import { assertEquals, assertMatch, assertNotMatch, describe, it } from "../../support/std.ts";

const table = (resourceURL) => ({
  type: "pong-table",
  resourceURL,
  moduleConfig: { dataURL: "", cols: [{ id: "name" }] },
});
const text = (resourceURL) => ({ resourceURL });
const inTabs = (...rows) => ({
  rowId: "tabs",
  lazy: true,
  tabs: rows.map((row, index) => ({ tabId: `tab${index}`, rows: [row] })),
});

const FILES = {
  "layouts/main.json": layoutOf([table("/api/nets"), table("/api/nets"), table("/api/bats")]),
  "layouts/tabs.json": layoutOf([inTabs(table("/api/nets"), table("/api/bats"))]),
  "layouts/texts.json": layoutOf([inTabs(text("/api/nets"), table("/api/bats"))]),
  "layouts/writer.json": layoutOf([{ type: "writer" }]),
  "modules/writer/mod.ts": `export default {
    async load(view) {
      const slow = view.fetch("/api/count");
      await view.fetch({ method: "POST", url: "/api/count" });
      const replies = await Promise.all([slow, view.fetch("/api/count")]);
      return replies.map((reply) => reply.json().count).join(" then ");
    },
    View: ({ data }) => data,
  };`,
};

describe("the requests of one page", () => {
  let count = 0;
  const portal = usePortal(FILES, {
    routes: (app) =>
      app.post("/api/count", (c) => c.json({ count: ++count }))
        .get("/api/count", async (c) => {
          const seen = count;
          await new Promise((resolve) => setTimeout(resolve, 100));
          return c.json({ count: seen });
        })
        .get("/api/:kind/*", (c) => c.json([{ name: `Some ${c.req.param("kind")}` }])),
  });
  const kindsAsked = () => requestLines(portal).map((line) => line.match(/api\/(\w+)/)[1]);

  it("are one where views ask for the same at once, and never shared with another page", async () => {
    const pages = await Promise.all([portal.text("/"), portal.text("/")]);
    assertEquals(kindsAsked().sort(), ["bats", "bats", "nets", "nets"]);
    for (const html of pages) assertEquals(html.match(/>Some nets</g).length, 2);
  });

  it("are not shared across a write", async () => {
    assertMatch(await portal.text("/?layout=writer"), /0 then 1/);
  });

  it("leave out the data of a closed, lazy tab", async () => {
    await portal.text("/?layout=tabs");
    assertMatch(await portal.text("/?layout=tabs&tabs=tab1"), />Some bats</);
    assertEquals(kindsAsked(), ["nets", "bats"]);
  });

  it("bring no script for a closed tab alone", async () => {
    assertNotMatch(await portal.text("/?layout=texts"), /<script/);
  });

  it("bring the stand-in for commandfor with any island, which may open a dialog later", async () => {
    assertMatch(await portal.text("/"), /commandForElement/);
  });
});

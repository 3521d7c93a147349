import {
  assertEquals,
  assertMatch,
  assertNotMatch,
  assertStringIncludes,
  describe,
  it,
} from "../../support/std.ts";
import { layoutOf, startPortal } from "../../support/portal.ts";

const BROKEN = `{ "layout": {\n  "rows": [{ "rowId": "a", "cols": [{ "width": true }] }] } }`;

const FAULTY_MODULES = {
  "islands/throws.tsx": `export default function Throws() { throw new Error("in render"); }`,
  "modules/rejects/mod.ts":
    `export default { load() { throw new Error("in loader"); }, View: () => null };`,
  "modules/unloadable/mod.ts": `throw new Error("on import");`,
  "svc/note/index.html": "<p>A note</p>",
  "layouts/main.json": layoutOf([{ type: "throws" }, { type: "rejects" }, { type: "unloadable" }, {
    resourceURL: "note",
  }]),
  "layouts/broken.json": BROKEN,
};

describe("when something fails", () => {
  it("tells the author the file, the path and the problem", async () => {
    await using portal = await startPortal(FAULTY_MODULES);
    const response = await portal.request("/?layout=broken");
    assertEquals(response.status, 500);
    assertMatch(
      await response.text(),
      /layouts\/broken.json:2:39.*layout.rows\[0\].cols\[0\].width.*Found true, wanted text/,
    );
    assertMatch(await portal.text("/"), /in render[^]*in loader[^]*on import[^]*A note/);
  });

  it("tells a visitor in production no internals, and logs them", async () => {
    await using portal = await startPortal(FAULTY_MODULES, { development: false });
    const pages = await portal.text("/?layout=broken") + await portal.text("/");
    assertNotMatch(pages, /broken\.json|in render|in loader|on import/);
    assertMatch(pages, /This page cannot be shown[^]*This view cannot be shown[^]*A note/);
    assertEquals(portal.logs.filter(({ level }) => level === "error").length, 4);
  });

  it("answers 404 for an unknown layout, however it is named", async () => {
    await using portal = await startPortal({ "layouts/main.json": layoutOf([]), "site.json": {} });
    for (
      const name of [
        "nope",
        "../site",
        "%2e%2e/site",
        "main%00",
        "main/../main",
        "<b>",
        "x".repeat(5000),
      ]
    ) {
      const response = await portal.request(`/?layout=${name}`);
      assertEquals(response.status, 404, name);
      assertNotMatch(await response.text(), /<b>/);
    }
  });

  it("marks only the view whose backend fails, in the backend's words", async () => {
    await using portal = await startPortal({
      "layouts/main.json": layoutOf([{ rowId: "a", resourceURL: "down" }, {
        rowId: "b",
        resourceURL: "up",
      }]),
    }, {
      routes: (app) =>
        app.get("/svc/down", (c) => c.json({ error: "Out to lunch" }, 503)).get(
          "/svc/up",
          (c) => c.html("Fine"),
        ),
    });
    const response = await portal.request("/");
    assertEquals(response.status, 200);
    assertMatch(
      await response.text(),
      /id="aContent".*role="alert"><p>Out to lunch<\/p>.*Try again.*id="bContent".*Fine/,
    );
  });

  it("does not wait for a slow view, and offers a link that does", async () => {
    let backendAnswers = new Promise(() => {});
    await using portal = await startPortal({
      "layouts/main.json": layoutOf([{ resourceURL: "slow" }]),
    }, {
      viewSeconds: 0.02,
      routes: (app) => app.get("/svc/slow", (c) => backendAnswers.then(() => c.html("At last"))),
    });
    const [, link] = (await portal.text("/")).match(/Loading….*<noscript><a href="([^"]*)"/);
    backendAnswers = new Promise((resolve) => setTimeout(resolve, 300));
    assertStringIncludes(await portal.text(link), "At last");
  });

  it("keeps two visitors' data apart when the first one's backend is slower", async () => {
    const { promise: secondIsServed, resolve: release } = Promise.withResolvers();
    await using portal = await startPortal({
      "islands/who.tsx": `import { useSession } from "topspin/island";
        export default ({ config }) => <p>{config.name}/{useSession().get("name")}</p>;`,
      "layouts/main.json": layoutOf([{ type: "who", resourceParam: { confURL: "svc/me" } }]),
    }, {
      routes: (app) =>
        app.get("/svc/me", async (c) => {
          if (c.req.header("authorization") === "first") await secondIsServed;
          return c.json({ name: c.req.header("authorization") });
        }),
    });
    const visit = (name) =>
      portal.text("/", {
        headers: { authorization: name, cookie: `topspin-session={"name":"${name}"}` },
      });
    const first = visit("first");
    const second = await visit("second");
    release();
    assertStringIncludes(await first, "<p>first/first</p>");
    assertStringIncludes(second, "<p>second/second</p>");
    assertNotMatch(await first, /second/);
    assertNotMatch(second, /first/);
  });

  it("refuses a layout past the limits on size and depth", async () => {
    await using portal = await startPortal({
      "site.json": { limits: { layoutBytes: 2000, layoutDepth: 6 } },
      "layouts/big.json": layoutOf([], { title: "x".repeat(2000) }),
      "layouts/deep.json": layoutOf([{ cols: [{ rows: [{}] }] }]),
    });
    assertStringIncludes(await portal.text("/?layout=big"), "more than 2000 bytes");
    assertStringIncludes(await portal.text("/?layout=deep"), "more than 6 nested levels");
  });
});

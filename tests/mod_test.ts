import { Hono } from "hono";
import * as topspin from "topspin";
import {
  assertEquals,
  assertMatch,
  assertRejects,
  assertStringIncludes,
  describe,
  it,
} from "./support/std.ts";
import { tempFolder } from "./support/folder.ts";
import { pageText } from "./support/page_text.ts";
import { layoutOf } from "./support/portal.ts";

describe("the server's public API", () => {
  it("is short", () => {
    assertEquals(Object.keys(topspin), ["mountPortal", "runCli"]);
  });

  it("mounts under a base path, beside routes that can compute a layout", async () => {
    using site = tempFolder({ "static/logo.svg": "<svg/>" });
    const app = new Hono()
      .get("/", (c) => c.text("Home"))
      .get("/api/news", (c) => c.html("News"))
      .get(
        "/foo/svc/layout/main/structure",
        (c) =>
          c.json(
            layoutOf([{ resourceURL: "/api/news" }], {
              title: `For ${c.req.query("who")}`,
              header: { logoURL: "logo.svg" },
            }),
          ),
      );
    const portal = await topspin.mountPortal(app, { site: site.path, basePath: "foo/" });
    const text = (path) => pageText(app.request(path));

    assertMatch(await text("/foo/?who=Ada"), /For Ada.*src="\/foo\/logo.svg".*News/);
    assertStringIncludes(await text("/foo/?who=Bo"), "For Bo");
    assertEquals([await text("/"), await text("/foo/logo.svg")], ["Home", "<svg/>"]);
    assertEquals((await app.request("/foo?who=Ada")).headers.get("location"), "/foo/?who=Ada");
    assertEquals((await app.request("/logo.svg")).status, 404);
    await portal.close();
  });

  it("warns of data that states no access", async () => {
    using site = tempFolder({ "svc/notes/collection.json": { fields: ["text"] } });
    const logged = [];
    const log = ({ unguarded }) => logged.push(unguarded);
    await (await topspin.mountPortal(new Hono(), { site: site.path, log })).close();
    assertEquals(logged, [["svc/notes/collection.json"]]);
  });

  it("says which import would take server code to the browser", async () => {
    using site = tempFolder({
      "islands/leaky.tsx":
        `import { rows } from "./parts/db.ts";\nexport default () => <p>{rows}</p>;`,
      "islands/parts/db.ts":
        `import { DatabaseSync } from "node:sqlite";\nexport const rows = DatabaseSync.name;`,
    });
    const chain = 'islands/leaky.tsx → islands/parts/db.ts imports "node:sqlite"';
    await assertRejects(() => topspin.mountPortal(new Hono(), { site: site.path }), Error, chain);
  });
});

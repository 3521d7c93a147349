import { SetupError } from "../../core/config/problem.ts";
import { signedInAs, startWithAccounts } from "../support/accounts.ts";
import { tempFolder } from "../support/folder.ts";
import { layoutOf, startPortal } from "../support/portal.ts";
import {
  afterAll,
  assertEquals,
  assertMatch,
  assertRejects,
  assertStringIncludes,
  beforeAll,
  describe,
  it,
} from "../support/std.ts";
import { problemsIn } from "../support/validate.ts";

const server = `import { Hono } from "hono";
export default new Hono()
  .get("/svc/hello", (c) => c.html("Hello, " + (c.var.user?.name ?? "stranger")))
  .get("/me", (c) => c.json(c.var.demand()))
  .get("/report", (c) => c.text(c.var.demand("manager", "owner").id))
  .get("/notes", (c) => c.var.fetch("/svc/notes/rows"))
  .get("/away", (c) => c.var.fetch("../outside"))
  .get("/moved", () => Response.redirect("https://portal.example/"))
  .post("/svc/notes", async (c) => {
    const text = (await c.req.parseBody()).text.toUpperCase();
    return c.var.fetch("svc/notes", { method: "POST", body: new URLSearchParams({ text }) });
  });`;

describe("a site's own routes", () => {
  let portal, ada, bo;
  beforeAll(async () => {
    portal = await startWithAccounts({
      "site.json": { auth: { accounts: true }, server: "./server.ts", basePath: "/tools" },
      "server.ts": server,
      "layouts/main.json": layoutOf([{ resourceURL: "hello" }]),
      "svc/notes/collection.json": {
        access: { read: "user", write: ["manager"] },
        fields: ["text"],
      },
    }, { ada: ["manager"], bo: [] });
    [ada, bo] = [
      await signedInAs(portal, "ada", "/tools"),
      await signedInAs(portal, "bo", "/tools"),
    ];
  });
  afterAll(() => portal[Symbol.asyncDispose]());
  const statusesAt = async (path) =>
    (await Promise.all([portal.request(path), bo.request(portal, path), ada.request(portal, path)]))
      .map(({ status }) => status);

  it("know who is signed in, also as a view's resource", async () => {
    assertStringIncludes(await ada.text(portal, "/tools/"), "Hello, ada");
    assertStringIncludes(await portal.text("/tools/"), "Hello, stranger");
  });

  it("can demand a sign-in, or a role", async () => {
    assertEquals(await statusesAt("/tools/me"), [401, 200, 200]);
    assertEquals(await statusesAt("/tools/report"), [401, 403, 200]);
  });

  it("read and write collections as the visitor, even at a collection's own address", async () => {
    assertEquals((await bo.post(portal, "/tools/svc/notes", { text: "no" })).status, 403);
    assertEquals((await ada.post(portal, "/tools/svc/notes", { text: "yes" })).status, 201);
    assertEquals(await statusesAt("/tools/notes"), [401, 200, 200]);
    assertEquals(await (await bo.request(portal, "/tools/notes")).json(), [{ id: 1, text: "YES" }]);
  });

  it("stand behind the portal's guards, and their source is not served", async () => {
    const foreign = { "sec-fetch-site": "cross-site" };
    assertEquals((await ada.post(portal, "/tools/svc/notes", { text: "x" }, foreign)).status, 403);
    assertEquals((await portal.request("/tools/server.ts")).status, 404);
    assertEquals((await portal.request("/tools/moved")).status, 302);
    assertEquals((await portal.request("/tools/away")).status, 500);
    assertMatch(portal.logs.at(-1).message, /wanted a path in the portal/);
  });

  it("are missed by validate", async () => {
    using site = tempFolder({
      "site.json": { server: "./sever.ts" },
      "layouts/main.json": layoutOf([]),
    });
    assertEquals((await problemsIn(site.path)).map(({ message }) => message), [
      "Found no file ./sever.ts",
    ]);
  });

  it("keep the site from starting when their file is missing or unfit", async () => {
    const refuses = (files, words) =>
      assertRejects(
        () => startPortal({ "site.json": { server: "server.ts" }, ...files }),
        SetupError,
        words,
      );
    await refuses({}, "found no file server.ts");
    await refuses({ "server.ts": "export const app = 1;" }, "wanted a Hono app");
    await refuses(
      { "server.ts": 'throw new Error("Boom");' },
      "Cannot load server.ts: Error: Boom",
    );
  });
});

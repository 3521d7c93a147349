import { existsSync } from "node:fs";
import { ConfigError, SetupError } from "../../../core/config/problem.ts";
import { openCollections, seenHeader } from "../../support/collections.ts";
import { tempFolder } from "../../support/folder.ts";
import { assertEquals, assertFalse, assertRejects, describe, it } from "../../support/std.ts";

const NOTES = "svc/notes/collection.json";
const PASSED_ON = 418;

describe("The collection routes", () => {
  it("open no database and write nothing for a site without collections", async () => {
    using folder = tempFolder({ "svc/a/index.html": "" });
    await using portal = await openCollections(folder.path, { DENO_DEPLOY: "true" });
    assertEquals((await portal.send("GET /svc/a")).status, PASSED_ON);
    assertFalse(existsSync(`${folder.path}/data`));
  });

  it("refuse SQLite on Deno Deploy, a broken definition and a URL of another kind", async () => {
    using folder = tempFolder({ [NOTES]: { fields: ["text"] } });
    const opening = (env) => () => openCollections(folder.path, env);
    await assertRejects(opening({ DENO_DEPLOY: "true" }), SetupError, "DATABASE_URL");
    for (const DATABASE_URL of ["mysql://u:secret@127.0.0.1/db", "postgres://u:secret@[/db"]) {
      const { message } = await assertRejects(
        opening({ DATABASE_URL }),
        SetupError,
        "DATABASE_URL",
      );
      assertFalse(message.includes("secret"));
    }
    folder.write(NOTES, { fields: [{ id: "text", type: "txet" }] });
    await assertRejects(opening({}), ConfigError, `${NOTES}:5:7: error: fields[0].type`);
    assertFalse(existsSync(`${folder.path}/data`));
  });

  it("name the collections that state no access", async () => {
    using folder = tempFolder({
      [NOTES]: { fields: ["text"] },
      "svc/notes/old/collection.json": { fields: ["year"], access: "public" },
    });
    await using portal = await openCollections(folder.path);
    assertEquals(portal.unguarded, [NOTES]);
    assertEquals((await portal.send("POST /svc/notes/old", { year: 1 })).body, {
      id: 1,
      year: "1",
    });
  });

  it("never let a definition or a seed through, however the path is spelled", async () => {
    using folder = tempFolder({
      [NOTES]: { fields: ["text"], seed: "start.json" },
      "svc/notes/start.json": [],
    });
    await using portal = await openCollections(folder.path);
    for (const name of ["collection.json", "collection", "start.json", "start/", "%73tart.JSON"]) {
      for (
        const path of ["/svc/notes/", "/svc//notes%2F", "/SVC/N%6Ftes%5C", "/svc/notes%2F.%2F"]
      ) {
        assertEquals((await portal.send(`GET ${path}${name}`)).status, 404, path + name);
      }
    }
    assertEquals((await portal.send("GET /svc/notes/help.html")).status, PASSED_ON);
  });

  it("hold every route below the folder to the access rule", async () => {
    const access = { read: ["reader", "editor"], write: ["editor"] };
    using folder = tempFolder({ [NOTES]: { fields: ["text"], access } });
    await using portal = await openCollections(folder.path);
    const statusOf = async (method, path, roles?) => {
      const headers = roles === undefined ? {} : { "test-roles": roles };
      const reply = await portal.app.request(`/svc/notes${path}`, { method, headers });
      await reply.body?.cancel();
      return reply.status;
    };
    assertEquals(await statusOf("POST", "", "editor"), 201);
    const reads = ["", "?id=1", "/rows", "/rows/1", "/_live", "/pong-form", "/pong-table"];
    for (const path of [...reads, "/a/b.html", "%2Fb.html"]) {
      for (const method of ["GET", "HEAD"]) assertEquals(await statusOf(method, path), 401, path);
      assertEquals(await statusOf("GET", path, "guest"), 403, path);
      assertEquals(
        await statusOf("GET", path, "reader"),
        reads.includes(path) ? 200 : PASSED_ON,
        path,
      );
      for (const method of ["POST", "PUT", "PATCH", "DELETE"]) {
        assertEquals(await statusOf(method, path), 401, path);
        assertEquals(await statusOf(method, path, "reader"), 403, path);
      }
    }
    assertEquals(await statusOf("DELETE", "/delete?rowId=1", "reader"), 403);
  });

  it("leave a form or table that has a file to the file routes", async () => {
    using folder = tempFolder({
      [NOTES]: { fields: ["text"] },
      "svc/notes/pong-form.json": {},
      "svc/notes/pong-table": {},
    });
    await using portal = await openCollections(folder.path);
    for (const name of ["pong-form", "pong-table"]) {
      assertEquals((await portal.send(`GET /svc/notes/${name}`)).status, PASSED_ON);
    }
  });

  it("let the derived form change only a record that it has loaded", async () => {
    using folder = tempFolder({ [NOTES]: { key: "title", fields: ["title", "text"] } });
    await using portal = await openCollections(folder.path);
    const [{ method, actionURL }] = (await portal.get("/svc/notes/pong-form")).actions;
    const save = async (values, seen?) =>
      (await portal.send(`${method} /${actionURL}`, values, seen && seenHeader(seen))).status;
    const first = { title: "A", text: "1" };
    assertEquals(await save(first), 201);
    assertEquals(await save({ title: "A", text: "typed from memory" }), 409);
    assertEquals(await save({ title: "A", text: "2" }, first), 200);
    assertEquals(await save({ title: "A", text: "stale" }, first), 409);
    assertEquals(await save({ title: "B", text: "copy" }, first), 201);
    assertEquals((await portal.get("/svc/notes")).map(({ text }) => text), ["2", "copy"]);
  });
});

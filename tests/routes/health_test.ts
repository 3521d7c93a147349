import { startPortal } from "../support/portal.ts";
import { startPostgres } from "../support/postgres.ts";
import { startRelay } from "../support/relay.ts";
import { assertEquals, assertMatch, describe, it } from "../support/std.ts";

const FILES = { "svc/notes/collection.json": { fields: ["text"] } };
const statusOf = async (reply) => (await reply).status;

describe("/readyz", () => {
  it("is ready on SQLite, and without a database", async () => {
    for (const files of [FILES, {}]) {
      await using portal = await startPortal(files);
      assertEquals(await portal.text("/readyz"), "ok");
    }
  });

  it("tells of tables that another revision has changed, and logs why", async () => {
    await using older = await startPortal(FILES);
    older.site.write("svc/notes/collection.json", { fields: ["words"], drop: ["text"] });
    await using newer = await startPortal({}, { folder: older.site.path });
    const replies = [older.request("/readyz"), newer.request("/readyz")];
    assertEquals(await Promise.all(replies.map(statusOf)), [503, 200]);
    assertMatch(older.logs.at(-1).message, /another revision or a restore/);
  });

  it("tells of a database that has stopped answering, as reads and writes do", async () => {
    await using postgres = await startPostgres();
    using relay = startRelay(await postgres.newDatabase());
    await using portal = await startPortal(FILES, { env: { DATABASE_URL: relay.url } });
    const statuses = () =>
      Promise.all([
        ...["/healthz", "/readyz", "/svc/notes/rows"].map((path) => portal.request(path)),
        portal.post("/svc/notes", { text: "a" }),
      ].map(statusOf));
    assertEquals(await statuses(), [200, 200, 200, 201]);
    relay.pause();
    assertEquals(await statuses(), [200, 503, 503, 503]);
    relay.resume();
    assertEquals(await statuses(), [200, 200, 200, 201]);
    assertEquals((await (await portal.request("/svc/notes/rows")).json()).length, 2);
  });
});

import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { SetupError } from "../../../core/config/problem.ts";
import { openPostgres } from "../../../core/store/postgres.ts";
import {
  changeEvents,
  describeOnBothDatabases,
  openCollections,
} from "../../support/collections.ts";
import { tempFolder } from "../../support/folder.ts";
import { startPostgres } from "../../support/postgres.ts";
import {
  assert,
  assertEquals,
  assertRejects,
  assertStringIncludes,
  describe,
  it,
} from "../../support/std.ts";

const FILES = { "svc/notes/collection.json": { fields: ["text"] } };
const SERVER = fileURLToPath(new URL("../../support/collection_server.ts", import.meta.url));

async function startInstance(folder, databaseUrl = "") {
  const args = ["run", "-A", "--no-lock", SERVER, folder, databaseUrl];
  const child = new Deno.Command(Deno.execPath(), { args, stdout: "piped", env: { NO_COLOR: "1" } })
    .spawn();
  const { value: port } = await child.stdout.pipeThrough(new TextDecoderStream()).getReader()
    .read();
  const origin = `http://127.0.0.1:${port.trim()}`;
  const url = `${origin}/svc/notes`;
  let killed;
  const kill = () => killed ??= (child.kill("SIGKILL"), child.status);
  return {
    kill,
    [Symbol.asyncDispose]: kill,
    /** The stored record, if the write was acknowledged. */
    write: (text) =>
      fetch(url, { method: "POST", body: new URLSearchParams({ text }) })
        .then(async (reply) => reply.status === 201 ? await reply.json() : void await reply.text())
        .catch(() => undefined),
    async list() {
      const reply = await fetch(url);
      return { status: reply.status, headers: reply.headers, rows: await reply.json() };
    },
    async watch() {
      return changeEvents(await fetch(origin + (await this.list()).headers.get("topspin-live")));
    },
  };
}

describeOnBothDatabases("Two instances", (newSite) => {
  it("lose no acknowledged write of 1,000 when one of them is killed midway", async () => {
    await using site = await newSite(FILES);
    const start = () => startInstance(site.path, site.env.DATABASE_URL);
    const [first, second] = await Promise.all([start(), start()]);
    await using doomed = first, survivor = second;
    let acknowledgedByDoomed = 0;
    const { promise: halfway, resolve: reachHalfway } = Promise.withResolvers();
    const written = await Promise.all(Array.from({ length: 1000 }, async (_, i) => {
      // A quick server could answer all before the test has read 100 replies, so some come late.
      if (i >= 800) await halfway;
      const record = await (i % 2 ? doomed : survivor).write(`note ${i}`);
      if (i % 2 && record && ++acknowledgedByDoomed === 100) {
        doomed.kill();
        reachHalfway();
      }
      return record;
    }));
    assert(acknowledgedByDoomed >= 100 && acknowledgedByDoomed < 500, "it was killed midway");
    assertEquals(written.filter((record, i) => i % 2 === 0 && record).length, 500);

    await survivor.kill();
    await using restarted = await start();
    const { rows, headers } = await restarted.list();
    const stored = new Map(rows.map(({ id, text }) => [id, text]));
    for (const { id, text } of written.filter(Boolean)) assertEquals(stored.get(id), text);
    assertEquals(new Set(stored.values()).size, rows.length);
    assertEquals(headers.get("x-total-count"), String(rows.length));
  });
});

describe("PostgreSQL", () => {
  for (const [how, signal] of [["restarts", "SIGINT"], ["crashes", "SIGQUIT"]]) {
    it(`is used again by both instances after it ${how}, live updates included`, async () => {
      using folder = tempFolder(FILES);
      await using postgres = await startPostgres();
      const url = await postgres.newDatabase();
      await using here = await startInstance(folder.path, url);
      await using there = await startInstance(folder.path, url);
      await using events = await here.watch();
      await there.write("before");
      assertEquals(await events.next(), 1);

      await postgres.stop(signal);
      const { status, rows: refusal } = await here.list();
      assertEquals(status, 503);
      assertStringIncludes(refusal.error, "not available");
      assertEquals(await there.write("meanwhile"), undefined);

      await postgres.start();
      while (!await there.write("after")) await sleep(50);
      assertEquals(await events.next(), 2);
      assertEquals((await here.list()).rows.map(({ text }) => text), ["before", "after"]);
    });
  }

  it("passes announcements on without polling, also after a restart", async () => {
    await using postgres = await startPostgres();
    const url = await postgres.newDatabase();
    const [listener, announcer] = [openPostgres(url), openPostgres(url)];
    let hear;
    const heard = () => new Promise((resolve) => hear = resolve);
    try {
      for (
        const connect of [
          () => listener.listen(() => hear()),
          () => postgres.stop().then(postgres.start),
        ]
      ) {
        await Promise.all([heard(), connect()]);
        await Promise.all([heard(), announcer.transaction(announcer.announce)]);
      }
    } finally {
      await Promise.all([listener.close(), announcer.close()]);
    }
  });

  it("comes from npm where the machine has none, and is missed with a clear message", async () => {
    using folder = tempFolder(FILES);
    await using postgres = await startPostgres({ packaged: true });
    assertStringIncludes(postgres.bin, "native");
    const env = { DATABASE_URL: await postgres.newDatabase() };
    await using portal = await openCollections(folder.path, env);
    assertEquals((await portal.send("POST /svc/notes", { text: "a" })).body, { id: 1, text: "a" });
    await postgres.stop();
    await assertRejects(
      () => openCollections(folder.path, env),
      SetupError,
      "Cannot open the database of DATABASE_URL",
    );
  });
});

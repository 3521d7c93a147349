// Debian's pgbouncer, in transaction mode, with fewer connections than the instances open.

import { join } from "node:path";
import { eventually } from "../support/browser.ts";
import { logOf, serving } from "../support/cli.ts";
import { changeEvents } from "../support/collections.ts";
import { tempFolder } from "../support/folder.ts";
import { freePort, OWNER, startPostgres } from "../support/postgres.ts";
import { afterAll, assert, assertEquals, beforeAll, describe, it } from "../support/std.ts";
import { startProgram } from "./support/program.ts";

const ROWS = "/svc/notes/rows";
const revisionWith = (fields) =>
  tempFolder({ "svc/notes/collection.json": { access: "public", fields } });

async function startPgBouncer(folder, databaseUrl) {
  const url = new URL(databaseUrl), port = freePort();
  Deno.chmodSync(folder.path, 0o755);
  folder.write(
    "pgbouncer.ini",
    `[databases]\n* = host=127.0.0.1 port=${url.port} user=${url.username}\n` +
      `[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = ${port}\nunix_socket_dir =\n` +
      "auth_type = any\npool_mode = transaction\ndefault_pool_size = 3\n",
  );
  url.port = port;
  const args = [join(folder.path, "pgbouncer.ini")];
  return { ...await startProgram("pgbouncer", args, { port, ...OWNER }), url: url.href };
}

describe("Through PgBouncer", () => {
  let postgres, folder, pooler;
  const start = ({ path }) =>
    serving(["run", "-A", "main.ts", "start", "--site", path, "--port", "0", "--production"], {
      env: { DATABASE_URL: pooler.url },
    });
  const write = (instance, values) =>
    instance.fetch("/svc/notes", { method: "POST", body: new URLSearchParams(values) });

  beforeAll(async () => {
    postgres = await startPostgres();
    pooler = await startPgBouncer(folder = tempFolder(), await postgres.newDatabase());
  });

  afterAll(async () => {
    await pooler?.stop();
    await postgres?.close();
    folder?.[Symbol.dispose]();
  });

  it("two instances are updated and rolled back in turn, and no write fails or is lost", async () => {
    using older = revisionWith(["text"]), newer = revisionWith(["text", "mood"]);
    await using running = new AsyncDisposableStack();
    const launch = async (revision) => ({ revision, server: running.use(await start(revision)) });
    const instances = await Promise.all([older, older].map(launch));
    const written = [], failures = [], underWay = new Set();
    let isOver = false, count = 0;

    async function writeAndRead({ revision, server }) {
      const values = { text: `note ${count++}`, ...revision === newer && { mood: "glad" } };
      const [reply, list] = [await write(server, values), await server.fetch(`${ROWS}?_limit=5`)];
      const texts = [await reply.text(), await list.text()];
      if (reply.status === 201 && list.ok) written.push(values);
      else failures.push(texts);
    }
    const visitors = [0, 1, 0, 1].map(async (index) => {
      while (!isOver) {
        const visit = writeAndRead(instances[index]).catch((error) => failures.push(error));
        underWay.add(visit);
        await visit;
        underWay.delete(visit);
      }
    });

    try {
      for (
        const [index, revision] of [[0, newer], [1, newer], [0, older], [1, older], [0, newer]]
      ) {
        const { server } = instances[index];
        instances[index] = await launch(revision);
        // As a load balancer does: the old instance stops once it has answered.
        await Promise.all(underWay);
        assertEquals(await server.stop(), 0);
        assertEquals(logOf(server).filter(({ level }) => level === "error"), []);
        const enough = count + 40;
        await eventually(() => assert(count >= enough));
      }
    } finally {
      isOver = true;
      await Promise.all(visitors);
    }
    assertEquals(failures, []);
    const stored = await (await instances[0].server.fetch(ROWS)).json();
    const lines = (rows) => rows.map(({ text, mood }) => `${text} ${mood || ""}`).sort();
    assertEquals(lines(stored), lines(written));
  });

  it("a live table hears of another instance's write, though no notification gets through", async () => {
    using site = revisionWith(["text", "mood"]);
    await using here = await start(site), there = await start(site);
    const list = await here.fetch(`${ROWS}?_limit=1`);
    await list.body.cancel();
    await using events = changeEvents(await here.fetch(list.headers.get("topspin-live")));
    await (await write(there, { text: "from there" })).body.cancel();
    assert(await events.next() > 0);
  });
});

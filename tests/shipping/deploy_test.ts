// Deno Deploy, simulated from its documentation: its Deno version, the commands of the `deploy`
// block, no flag but -A, its variables, and SIGINT. Nothing here contacts Deploy.

import { cpSync } from "node:fs";
import { dirname, join } from "node:path";
import connect from "postgres";
import project from "../../deno.json" with { type: "json" };
import { addAccounts, signedInAs } from "../support/accounts.ts";
import { useBrowser } from "../support/browser.ts";
import { deno, logOf, serving, succeed, task } from "../support/cli.ts";
import { tempFolder } from "../support/folder.ts";
import { DEPLOY_DENO } from "../support/packages.ts";
import { startPostgres } from "../support/postgres.ts";
import { afterAll, assertEquals, assertMatch, beforeAll, describe, it } from "../support/std.ts";
import { useStarterSite } from "./starter.ts";

async function fetchDeployDeno(folder) {
  const manifest = JSON.stringify(`${DEPLOY_DENO}/package.json`);
  const script =
    `import ${manifest} with { type: "json" }; console.log(import.meta.resolve(${manifest}))`;
  const found = await succeed(["eval", "--no-config", script], { cwd: folder });
  const program = join(folder, "deno");
  Deno.copyFileSync(new URL("deno", found), program);
  Deno.chmodSync(program, 0o755);
  return program;
}

/** A server as a `Visitor` wants it. */
const asPortal = (server) => ({
  request: (path, init) => server.fetch(path, { ...init, redirect: "manual" }),
});

async function uploadTo(portal, visitor, values) {
  const body = new FormData();
  for (const [name, value] of Object.entries(values)) body.set(name, value);
  const reply = await visitor.request(portal, "/svc/papers", { method: "POST", body });
  assertEquals(reply.status, 201);
  return reply.json();
}

describe("a site on Deno Deploy", () => {
  const open = useBrowser();
  let scratch, postgres, block, platform, entry;
  const withEnv = (env) => ({ ...platform, env: { ...platform.env, ...env } });

  /** A revision of a small site with accounts, on the same build. */
  function revisionWith(name, fields) {
    const cwd = join(scratch.path, name);
    cpSync(platform.cwd, cwd, { recursive: true });
    scratch.write(`${name}/site.json`, { auth: { accounts: true } });
    scratch.write(`${name}/svc/papers/collection.json`, {
      access: "user",
      history: true,
      fields: ["name", { id: "scan", type: "file" }, ...fields],
    });
    return cwd;
  }

  beforeAll(async () => {
    scratch = tempFolder();
    postgres = await startPostgres({ tls: true });
    const [built, served] = [join(scratch.path, "built"), join(scratch.path, "served")];
    await succeed(task("init", built));
    const program = await fetchDeployDeno(scratch.path);
    const env = {
      PATH: `${dirname(program)}:${Deno.env.get("PATH")}`,
      DENO_DIR: join(scratch.path, "cache"),
      // This version does not read NODE_EXTRA_CA_CERTS, by which a machine may trust its registry.
      DENO_TLS_CA_STORE: "mozilla,system",
      DENO_DEPLOY: "true",
      // It keeps the test on loopback.
      DENO_SERVE_ADDRESS: "tcp:127.0.0.1:0",
    };
    // The documentation does not say whether "unstable" in deno.json counts, so here it does not.
    const { unstable: _, ...config } = JSON.parse(Deno.readTextFileSync(join(built, "deno.json")));
    scratch.write("built/deno.json", config);
    block = config.deploy;
    for (const line of [block.install, block.build]) {
      await succeed(["-c", line], { deno: "sh", cwd: built, env });
    }
    Deno.renameSync(built, served);
    platform = { deno: program, cwd: served, env };
    entry = ["run", "--allow-all", "--cached-only", block.runtime.entrypoint];
  });

  afterAll(async () => {
    await postgres?.close();
    scratch[Symbol.dispose]();
  });

  it("uses Deploy's Deno, and the same block as the demo", async () => {
    assertMatch(await succeed(["--version"], platform), /^deno 2\.5\.0 /);
    assertEquals(block, project.deploy);
  });

  it("serves from PostgreSQL, writes no file, and stops on SIGINT", async () => {
    const files = () => [...Deno.readDirSync(platform.cwd)].map(({ name }) => name).sort();
    const before = files();
    await using server = await serving(
      entry,
      withEnv({ DATABASE_URL: await postgres.newDatabase() }),
    );
    await useStarterSite(open, server);
    assertEquals(await server.stop("SIGINT"), 0);
    assertMatch(server.output, /\(production\)/);
    assertEquals(logOf(server).filter(({ level }) => level !== "info"), []);
    assertEquals([files(), server.errors], [before, ""]);
  });

  it("shares sign-ins, files and rows among previews of two revisions, over TLS", async () => {
    const env = { DATABASE_URL: await postgres.newDatabase() };
    const [older, newer] = [revisionWith("older", []), revisionWith("newer", ["shelf"])];
    await addAccounts(older, { ada: [] }, env);
    // The older revision starts last, as it does when someone opens its preview again.
    await using first = await serving(entry, { ...withEnv(env), cwd: newer });
    await using second = await serving(entry, { ...withEnv(env), cwd: older });
    const [here, there] = [first, second].map(asPortal);
    const ada = await signedInAs(here, "ada");
    const { id, scan } = await uploadTo(here, ada, {
      shelf: "B",
      scan: new File(["%PDF"], "a.pdf"),
    });
    const [path, body] = [`/svc/papers/rows/${id}`, new URLSearchParams({ name: "Lease" })];
    assertEquals((await ada.request(there, path, { method: "PATCH", body })).status, 200);

    const [file, record] = [await ada.request(there, scan.url), await ada.request(here, path)];
    assertEquals(await file.text(), "%PDF");
    assertEquals(await record.json(), { id, name: "Lease", shelf: "B", scan });
    // Deploy's edge keeps what the headers let it keep.
    for (const { headers } of [file, record, await ada.request(here, "/")]) {
      assertMatch(headers.get("cache-control"), /private|no-store/);
    }
    await using sql = connect(env.DATABASE_URL);
    const used = await sql`SELECT DISTINCT ssl FROM pg_stat_ssl JOIN pg_stat_activity USING (pid)
      WHERE application_name = 'topspin'`;
    assertEquals(used.map(({ ssl }) => ssl), [true]);
    assertEquals([await first.stop("SIGINT"), await second.stop("SIGINT")], [0, 0]);
  });

  it("runs SQLite's workers on that Deno, where it is not on Deploy", async () => {
    const cwd = revisionWith("own server", []);
    await addAccounts(cwd, { ada: [] });
    await using server = await serving(entry, { ...withEnv({ DENO_DEPLOY: "" }), cwd });
    const portal = asPortal(server), ada = await signedInAs(portal, "ada");
    const { scan } = await uploadTo(portal, ada, {
      name: "Lease",
      scan: new File(["%PDF"], "a.pdf"),
    });
    assertEquals(await ada.text(portal, scan.url), "%PDF");
    assertMatch(await ada.text(portal, "/svc/papers/rows?_q=lease"), /a\.pdf/);
    assertEquals([await server.stop("SIGINT"), server.errors], [0, ""]);
  });

  it("refuses to keep data in SQLite", async () => {
    const { code, errors } = await deno(entry, platform);
    assertEquals(code, 1);
    assertMatch(errors, /^Cannot keep collections in SQLite on Deno Deploy.*DATABASE_URL\n$/);
  });

  it("refuses a collection that states no access", async () => {
    scratch.write("served/svc/notes/collection.json", { fields: ["text"] });
    const { code, errors } = await deno(
      entry,
      withEnv({ DATABASE_URL: await postgres.newDatabase() }),
    );
    Deno.removeSync(join(platform.cwd, "svc/notes"), { recursive: true });
    assertEquals(code, 1);
    assertMatch(errors, /found no "access" in\n {2}svc\/notes\/collection.json/);
  });
});

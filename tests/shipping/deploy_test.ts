// Deno Deploy, simulated from its documentation: its Deno version, the commands of the `deploy`
// block, no flag but -A, its variables, and SIGINT. Nothing here contacts Deploy.

import { dirname, join } from "node:path";
import project from "../../deno.json" with { type: "json" };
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

describe("a site on Deno Deploy", () => {
  const open = useBrowser();
  let scratch, postgres, block, platform, entry;
  const withEnv = (env) => ({ ...platform, env: { ...platform.env, ...env } });

  beforeAll(async () => {
    scratch = tempFolder();
    postgres = await startPostgres();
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

import { cpSync, existsSync, rmSync } from "node:fs";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { useBrowser } from "../support/browser.ts";
import { PROJECT, serving, succeed, task } from "../support/cli.ts";
import { tempFolder } from "../support/folder.ts";
import { afterAll, assertEquals, assertMatch, beforeAll, describe, it } from "../support/std.ts";
import { useStarterSite } from "./starter.ts";

/** Clones the project as it is on disk, which need not be committed, nor a repository at all. */
async function cloneInto(folder) {
  const origin = join(folder, "origin");
  const filter = (path) => !/^(\.git|data|dist|node_modules)$/.test(relative(PROJECT, path));
  cpSync(PROJECT, origin, { recursive: true, filter });
  const git = (...args) => succeed(args, { deno: "git", cwd: origin });
  await git("init");
  await git("add", ".");
  await git("-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "-m", "All");
  await git("clone", pathToFileURL(origin).href, join(folder, "clone"));
  return join(folder, "clone");
}

describe("a clone from a git URL", () => {
  const open = useBrowser();
  let scratch, clone;
  beforeAll(async () => clone = await cloneInto((scratch = tempFolder()).path));
  afterAll(() => scratch[Symbol.dispose]());

  it("serves a site with its own island from outside the checkout", async () => {
    using site = tempFolder();
    cpSync(join(clone, "templates/site"), site.path, { recursive: true });
    await using server = await serving(task("start", "--site", site.path, "--port", "0"), {
      cwd: clone,
    });
    await useStarterSite(open, server);
  });

  it("makes a site that is tidy, valid, and runs by its own tasks", async () => {
    await succeed(task("init", "../my site"), { cwd: clone });
    const inSite = { cwd: join(scratch.path, "my site") };
    assertEquals(await succeed(task("validate"), inSite), "0 errors, 0 warnings\n");
    await succeed(["fmt", "--check"], inSite);
    await succeed(["check", "main.ts", "islands", "modules"], inSite);
    await using server = await serving(task("start", "--port", "0"), inSite);
    await useStarterSite(open, server);
  });

  it("upgrades a site's copy of Topspin, and keeps what its author wrote", async () => {
    const site = join(scratch.path, "older");
    await succeed(task("init", site), { cwd: clone });
    const config = join(site, "deno.json");
    Deno.writeTextFileSync(
      config,
      '{\n  // Mine\n  "imports": { "mine": "./a.ts", "zod": "npm:zod@3" }\n}',
    );
    rmSync(join(site, "vendor/topspin/mod.ts"));
    Deno.writeTextFileSync(join(site, "vendor/topspin/gone.ts"), "");

    await succeed(task("init", site, "--upgrade"), { cwd: clone });
    const has = (name) => existsSync(join(site, "vendor/topspin", name));
    assertEquals([has("mod.ts"), has("gone.ts")], [true, false]);
    assertMatch(Deno.readTextFileSync(config), /Mine.*"mine": "\.\/a\.ts",\s+"zod": "npm:zod@\^4/s);
  });
});

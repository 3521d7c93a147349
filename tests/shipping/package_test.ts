import { createHash } from "node:crypto";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { useBrowser } from "../support/browser.ts";
import { deno, PROJECT, serving, succeed, task } from "../support/cli.ts";
import { tempFolder } from "../support/folder.ts";
import { startService } from "../support/service.ts";
import { afterAll, assertEquals, assertMatch, beforeAll, describe, it } from "../support/std.ts";
import { useStarterSite } from "./starter.ts";

/** A scope of its own sends only this package to the registry below. */
const NAME = "@local/topspin";

function startRegistry(manifest, tarball) {
  return startService(({ url }) => {
    if (url.endsWith(".tgz")) return new Response(tarball);
    const integrity = `sha512-${createHash("sha512").update(tarball).digest("base64")}`;
    const dist = { tarball: new URL("/topspin.tgz", url).href, integrity };
    const { version } = manifest;
    return Response.json({
      name: NAME,
      "dist-tags": { latest: version },
      versions: { [version]: { ...manifest, dist } },
      time: { [version]: "2020-01-01T00:00:00Z" },
    });
  });
}

describe("the packed package", () => {
  const open = useBrowser();
  let scratch, manifest, registry, inSite;

  beforeAll(async () => {
    scratch = tempFolder();
    const tarball = join(scratch.path, "topspin.tgz");
    await succeed(task("pack", NAME, tarball));
    manifest = JSON.parse(
      await succeed(["-xzOf", tarball, "package/package.json"], { deno: "tar" }),
    );
    registry = startRegistry(manifest, Deno.readFileSync(tarball));

    inSite = { cwd: join(scratch.path, "site"), env: { DENO_DIR: join(scratch.path, "cache") } };
    cpSync(join(PROJECT, "templates/site"), inSite.cwd, { recursive: true });
    const peers = Object.entries(manifest.peerDependencies)
      .map(([name, range]) => [name, `npm:${name}@${range}`]);
    scratch.write("site/.npmrc", `@local:registry=${registry.url}/`);
    scratch.write("site/deno.json", {
      ...JSON.parse(Deno.readTextFileSync(join(inSite.cwd, "_deno.json"))),
      imports: { topspin: `npm:${NAME}@${manifest.version}`, ...Object.fromEntries(peers) },
    });
    await succeed(["install"], inSite);
  });

  afterAll(async () => {
    await registry?.[Symbol.asyncDispose]();
    scratch[Symbol.dispose]();
  });

  it("has Preact and signals as peers, not as dependencies", () => {
    assertEquals(Object.keys(manifest.peerDependencies), ["@preact/signals", "preact"]);
    assertEquals(
      Object.keys(manifest.dependencies).filter((name) => /preact(\/|$)/.test(name)),
      [],
    );
  });

  it("runs a built site with its own island", async () => {
    assertEquals(await succeed(task("validate"), inSite), "0 errors, 0 warnings\n");
    await succeed(task("build"), inSite);
    await using server = await serving(task("start", "--port", "0"), inSite);
    await useStarterSite(open, server);
  });

  it("gives a site's code its types", async () => {
    await succeed(["check", "main.ts", "islands", "modules"], inSite);
    scratch.write(
      "site/wrong.ts",
      `import { loose } from "topspin/module";\nexport const text: string = loose.flag.parse(1);`,
    );
    assertMatch((await deno(["check", "wrong.ts"], inSite)).errors, /'boolean' is not assignable/);
  });

  it("makes a site that needs the registry no longer", async () => {
    const inMade = { ...inSite, cwd: join(scratch.path, "made") };
    await succeed(["run", "-A", "main.ts", "init", inMade.cwd], inSite);
    const asked = registry.requests.length;
    await using server = await serving(task("start", "--port", "0"), inMade);
    await useStarterSite(open, server);
    assertEquals(registry.requests.length, asked);
  });
});

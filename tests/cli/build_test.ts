import { readdirSync } from "node:fs";
import project from "../../deno.json" with { type: "json" };
import { deno, logOf, PROJECT, serving, succeed, task } from "../support/cli.ts";
import { tempFolder } from "../support/folder.ts";
import { layoutOf } from "../support/portal.ts";
import { assertEquals, assertMatch, assertStringIncludes, describe, it } from "../support/std.ts";

const FILES = {
  "layouts/main.json": layoutOf([{ type: "hello" }]),
  "islands/hello.tsx":
    `import { word } from "./hello/word.ts";\nexport default () => <p>{word}</p>;`,
  "islands/hello/word.ts": 'export const word = "First word";',
};

/** The arguments that start a site with no unstable feature and no right to write. */
function plainly(site) {
  const { imports, compilerOptions } = project;
  const rooted = JSON.stringify({ imports, compilerOptions }).replaceAll('"./', `"${PROJECT}/`);
  site.write("deno.json", rooted);
  site.write("deno.lock", Deno.readFileSync(`${PROJECT}/deno.lock`));
  const deno = ["run", "--quiet", "--config", `${site.path}/deno.json`, "-RNE", "main.ts"];
  return [...deno, "--site", site.path, "--port", "0"];
}

async function islandCode(server) {
  return server.text((await server.text()).match(/\/_topspin\/assets\/hello-\w{10}\.js/)[0]);
}

describe("build", () => {
  it("lets a site start with no bundler and no right to write", async () => {
    using site = tempFolder(FILES);
    assertMatch((await deno(plainly(site))).errors, /^Cannot start .*`deno task build`.*\n$/);
    await succeed(task("build", "--site", site.path));
    await using server = await serving(plainly(site));
    assertStringIncludes(server.output, "(production)");
    assertStringIncludes(await islandCode(server), "First word");
    assertEquals((await server.text("/dist/assets/manifest.json")).includes("sources"), false);
  });

  it("is never served once an island's part has changed, and is replaced whole", async () => {
    using site = tempFolder(FILES);
    const islandFiles = () =>
      readdirSync(`${site.path}/dist/assets`).filter((name) => /^hello-.*js$/.test(name));
    await succeed(task("build", "--site", site.path));
    const [before] = islandFiles();
    site.write("islands/hello/word.ts", 'export const word = "Second word";');

    await using server = await serving(task("start", "--site", site.path, "--port", "0"));
    assertStringIncludes(await islandCode(server), "Second word");
    assertMatch(logOf(server)[0].message, /outdated build/);
    await succeed(task("build", "--site", site.path));
    assertEquals(islandFiles().map((name) => name === before), [false]);
  });

  it("does not delete files that are not its own", async () => {
    using site = tempFolder({ "dist/assets/mine.txt": "Mine" });
    const { code, errors } = await deno(task("build", "--site", site.path));
    assertEquals([code, readdirSync(`${site.path}/dist/assets`)], [1, ["mine.txt"]]);
    assertStringIncludes(errors, "files that are not from a build");
  });
});

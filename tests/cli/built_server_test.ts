import { existsSync } from "node:fs";
import { logOf, serving, succeed, task } from "../support/cli.ts";
import { tempFolder } from "../support/folder.ts";
import { buildServer } from "../../cli/built_server/build.ts";
import { layoutOf } from "../support/portal.ts";
import { afterAll, assertEquals, assertMatch, beforeAll, describe, it } from "../support/std.ts";

const whereModule = (word) =>
  `import { Failure, useView } from "topspin/island";
  import { defineModule } from "topspin/module";
  export default defineModule({
    load(view) {
      if (view.params.get.fail) throw new Failure("Told to fail");
      return /topspin-server/.test(new Error().stack) ? "the build" : "the sources";
    },
    View: ({ data }) => <p>${word} {useView().id} from {data}</p>,
  });`;

const FILES = {
  "site.json": { server: "./server.ts" },
  "server.ts": `import { Hono } from "hono";
    export default new Hono().get("/mine", (c) => c.text("Mine")).get("/closed", (c) => c.get("demand")());`,
  "layouts/main.json": layoutOf([
    { rowId: "where", type: "where" },
    { type: "pong-table", resourceURL: "notes" },
  ]),
  "svc/notes/collection.json": { access: "public", fields: ["text"] },
  "modules/where/mod.tsx": whereModule("Hello"),
};

describe("a built server", () => {
  let site;
  const start = () => serving(task("start", `--site=${site.path}`, "--port", "0"));
  const warningsOf = (server) => logOf(server).filter(({ level }) => level !== "info");
  beforeAll(async () => {
    site = tempFolder(FILES);
    assertMatch(await succeed(task("build", "--site", site.path)), /Wrote the server/);
  });
  afterAll(() => site[Symbol.dispose]());

  it("runs the site's modules and routes on one Topspin, and stores rows", async () => {
    await using server = await start();
    const body = new URLSearchParams({ text: "Stored" });
    assertMatch(await server.text("/svc/notes", { method: "POST", body }), /Stored/);
    assertMatch(await server.text("/?_wait=1"), /Hello where from the build.*>Stored</s);
    assertMatch(await server.text("/?fail=1"), /Told to fail/);
    assertEquals(await server.text("/mine"), "Mine");
    assertMatch(await (await server.fetch("/closed")).text(), /Sign in first/);
    assertEquals(warningsOf(server), []);
  });

  for (
    const [change, file, code, expected] of [
      ["has changed", "modules/where/mod.tsx", whereModule("Hi"), /Hi where from the sources/],
      ["is new", "modules/more/mod.tsx", whereModule("More"), /Hello where from the sources/],
    ]
  ) {
    it(`gives way to the sources when a module ${change}`, async () => {
      site.write("modules/where/mod.tsx", FILES["modules/where/mod.tsx"]);
      site.write(file, code);
      await using server = await start();
      assertMatch(await server.text("/?_wait=1"), expected);
      assertMatch(warningsOf(server)[0].message, /outdated build in dist.topspin-server/);
    });
  }

  it("is not made of code that is tied to its file, and the last one is removed", async () => {
    for (const code of ["import.meta.url", "import(name)", "import(`./${name}.ts`)"]) {
      site.write("modules/more/mod.tsx", `export default { load: ({ name }) => ${code} };`);
      assertMatch(await buildServer(site.path), /^modules.more.mod\.tsx uses import\.meta or/);
      assertEquals(existsSync(`${site.path}/dist/topspin-server`), false);
    }
  });
});

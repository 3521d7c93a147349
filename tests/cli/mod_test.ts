import project from "../../deno.json" with { type: "json" };
import { deno, task } from "../support/cli.ts";
import { tempFolder } from "../support/folder.ts";
import { assertEquals, assertMatch, assertStringIncludes, describe, it } from "../support/std.ts";

const COMMANDS = ["start", "dev", "validate", "build", "init", "import"];

async function refusal(...args) {
  const { code, output, errors } = await deno(task(...args));
  assertEquals([code, output], [1, ""]);
  return errors;
}

describe("the commands", () => {
  for (const name of COMMANDS) {
    it(`explain ${name} on --help, with every flag also in the manual`, async () => {
      const { code, output } = await deno(task(name, "--help"));
      assertEquals(code, 0);
      assertMatch(output, new RegExp(`^Usage: deno task ${name} .*--help`, "s"));
      const manual = Deno.readTextFileSync(new URL("../../docs/commands.md", import.meta.url));
      for (const [flag] of output.matchAll(/--\w+/g)) assertStringIncludes(manual, flag);
    });
  }

  it("start with neither -A nor the right to run programs", () => {
    assertEquals(
      project.tasks.start.match(/ -(A|-allow)\S*/g).join(""),
      " --allow-read --allow-write --allow-net --allow-env",
    );
  });

  for (const name of ["start", "dev", "validate", "build"]) {
    it(`give ${name} one line for a missing folder`, async () => {
      assertEquals(
        await refusal(name, "--site", "/no/such/site"),
        'Cannot open the site: "/no/such/site" is not a folder\n',
      );
    });
  }

  for (const name of ["start", "dev"]) {
    it(`give ${name} one line for a taken port`, async () => {
      using site = tempFolder();
      using taken = Deno.listen({ hostname: "127.0.0.1", port: 0 });
      const { port } = taken.addr;
      assertEquals(
        await refusal(name, "--site", site.path, "--port", String(port)),
        `Cannot listen on 127.0.0.1:${port}: the port is taken. Choose another with --port\n`,
      );
    });
  }

  it("name a bad flag or value, and the likely one", async () => {
    assertMatch(await refusal("start", "--prot", "1"), /^There is no flag "--prot".*"--port"\?\n$/);
    assertMatch(await refusal("start", "--port", "80a"), /^Cannot use the port "80a".*\n$/);
    assertMatch(await refusal("start", "--dialect", "pong2"), /Did you mean "pong-2"\?\n$/);
    assertMatch(await refusal("start", "--upstream", "ftp://x"), /^Cannot use --upstream.*\n$/);
    assertMatch(await refusal("init"), /^Found no argument, wanted DIR/);
  });

  it("leave a folder alone that init would overwrite", async () => {
    using folder = tempFolder({ "main.ts": "mine" });
    assertMatch(await refusal("init", folder.path), /wanted a new or empty folder\n$/);
    assertMatch(await refusal("init", folder.path, "--upgrade"), /a site that init has made\n$/);
    assertMatch(await refusal("init", `${folder.path}/main.ts/site`), /^Cannot run init: .*\n$/);
    assertEquals(Deno.readTextFileSync(`${folder.path}/main.ts`), "mine");
  });

  it("let validate exit with 1 on an error, naming files from where the user stands", async () => {
    using site = tempFolder({ "layouts/main.json": '{"layout": {"rows": [], "titel": "x"}}' });
    const args = task("--config", `${Deno.cwd()}/deno.json`, "validate", "--site", ".");
    assertEquals(await deno(args, { cwd: site.path }), {
      code: 0,
      output: 'layouts/main.json:1:25: warning: layout.titel: Found the unknown key "titel". ' +
        'Did you mean "title"?\n0 errors, 1 warning\n',
      errors: "",
    });
    site.write("layouts/main.json", "{");
    const { code, output } = await deno(args, { cwd: site.path });
    assertEquals(code, 1);
    assertMatch(output, /\n1 error, 0 warnings\n$/);
  });
});

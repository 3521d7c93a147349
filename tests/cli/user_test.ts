import { join } from "node:path";
import { isPassword } from "../../core/accounts/password.ts";
import { withAccounts } from "../support/accounts.ts";
import { PROJECT } from "../support/cli.ts";
import { tempFolder } from "../support/folder.ts";
import { assert, assertEquals, assertMatch, describe, it } from "../support/std.ts";

/** The exit code and what it said. */
async function run(site, args, input = "") {
  const child = new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", join(PROJECT, "main.ts"), "user", ...args, "--site", site.path],
    env: { NO_COLOR: "1", DATABASE_URL: "" },
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  await new Blob([input]).stream().pipeTo(child.stdin);
  const { code, stdout, stderr } = await child.output();
  return `${code} ${await new Blob([stdout, stderr]).text()}`.trim();
}

describe("the user command", () => {
  it("adds, lists, changes and removes an account", async () => {
    using site = tempFolder({ "site.json": { auth: { accounts: true } } });
    const stored = () => withAccounts(site.path, {}, (accounts) => accounts.find("ada"));
    const add = ["add", "ada", "--roles", "a, b", "--name", "Ada L"];
    assertEquals(await run(site, add, " with spaces \r\n"), "0 Added ada, with the roles a, b");
    assertMatch(await run(site, ["add", "ADA"], "another one\n"), /^1 .*there is such an account/);
    assertEquals(await run(site, ["list"]), "0 ada  a,b  Ada L");
    assertEquals(await run(site, ["change", "ada", "--roles", ""]), "0 Changed ada, without roles");
    assert(await isPassword(" with spaces ", (await stored()).passwordHash));
    assertMatch(await run(site, ["change", "ada"], "short"), /^1 .*found 5 characters, wanted 8/);
    assertMatch(await run(site, ["change", "ada"], "the next one"), /^0 /);
    assert(await isPassword("the next one", (await stored()).passwordHash));
    assertMatch(await run(site, ["remove", "adda"]), /^1 There is no account "adda".*"ada"/);
    assertMatch(await run(site, ["remove", "ada"]), /^0 Removed ada/);
    assertEquals(await stored(), undefined);
  });

  it("says what a site without accounts lacks", async () => {
    using site = tempFolder();
    assertMatch(await run(site, ["list"]), /^1 .*"auth": \{ "accounts": true \}/);
  });
});

// The tutorial's own files and commands, in its order. A portal in this process stands for `dev`
// and for the deployed app; tests/shipping covers `build`, `start` and Deno Deploy.

import { join } from "node:path";
import { addAccounts, signedInAs } from "../support/accounts.ts";
import { PROJECT, succeed } from "../support/cli.ts";
import { tempFolder } from "../support/folder.ts";
import { startPortal } from "../support/portal.ts";
import { startPostgres } from "../support/postgres.ts";
import { assertEquals, assertMatch, assertNotMatch, describe, it } from "../support/std.ts";
import { examplesIn, PAGES } from "./manual.ts";

const tutorial = PAGES["docs/tutorial.md"];
const blocksOf = (wanted) =>
  examplesIn(tutorial).filter(({ language }) => language === wanted).map(({ code }) => code);
const lines = blocksOf("sh").flatMap((code) => code.trim().split("\n"));
const people = Object.fromEntries(
  [...tutorial.matchAll(/user add (\w+)(?: --roles (\S+))?/g)]
    .map(([, name, roles]) => [name, roles?.split(",") ?? []]),
);

/** What follows `deno` in the line that runs this task. */
const argumentsOf = (task) =>
  lines.find((line) => line.includes(`deno task ${task}`)).split("deno ")[1].split(" ");

async function jobsByPerson(portal) {
  const counts = {};
  for (const name of Object.keys(people)) {
    const reply = await (await signedInAs(portal, name)).request(portal, "/svc/jobs/rows");
    counts[name] = (await reply.json()).length;
  }
  return counts;
}

describe("the tutorial", () => {
  it("leads from two sheets to a portal with sign-in on PostgreSQL", async () => {
    const [customers, jobs] = blocksOf("csv");
    using scratch = tempFolder({ "sheets/customers.csv": customers, "sheets/jobs.csv": jobs });
    const inScratch = (word) => word.replace(/^\.\.(?=\/)/, scratch.path);
    const folder = inScratch(lines.find((line) => line.startsWith("cd ")).slice(3));
    const run = (task, options = {}) =>
      succeed(argumentsOf(task).map(inScratch), { cwd: folder, ...options });

    assertMatch(await run("init", { cwd: PROJECT }), /customer_id refers to customers/);
    const [, replaced] = tutorial.match(/Replace `(.+?)`/);
    Deno.writeTextFileSync(join(folder, replaced), blocksOf("json")[0]);
    await addAccounts(folder, people);
    assertMatch(await run("validate"), /^0 errors, 0 warnings/);

    await using local = await startPortal({}, { folder });
    assertEquals((await local.request("/")).status, 303);
    assertEquals(await jobsByPerson(local), { ann: 2, ben: 1, max: 3 });
    const ann = await signedInAs(local, "ann");
    assertMatch(await ann.text(local, "/?layout=customers/record&id=1"), /Cargo bike brakes/);
    assertNotMatch(await ann.text(local, "/?layout=customers/record&id=2"), /Twelve punctures/);
    assertMatch(await ann.text(local, "/?layout=jobs"), /layout=jobs\/import/);
    const entered = await ann.post(local, "/svc/jobs", { title: "New saddle" });
    assertEquals((await entered.json()).mechanic, "ann");

    // The app has started, and stored the seeds, before the backup reaches it.
    await using postgres = await startPostgres();
    const env = { DATABASE_URL: await postgres.newDatabase() };
    await using deployed = await startPortal({}, { folder, env, development: false });
    await run("backup");
    await run("restore", { env });
    assertEquals(await jobsByPerson(deployed), { ann: 3, ben: 1, max: 4 });
    assertEquals([...local.logs, ...deployed.logs].filter(({ level }) => level === "error"), []);
  });
});

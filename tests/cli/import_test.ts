import { fileURLToPath } from "node:url";
import { changeEvents, describeOnBothDatabases } from "../support/collections.ts";
import { tempFolder } from "../support/folder.ts";
import { assertEquals, assertStringIncludes, describe, it } from "../support/std.ts";

const MAIN = fileURLToPath(new URL("../../main.ts", import.meta.url));
const R = "/svc/parts";
const FILES = {
  "svc/parts/collection.json": {
    key: "code",
    fields: ["code", { id: "price", type: "number" }, { id: "since", type: "date" }],
  },
};

/** Runs the command in the site's folder. */
async function runImport({ path, env = {} }, ...args) {
  const { code, stdout, stderr } = await new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", MAIN, "import", "--site", ".", ...args],
    env: { NO_COLOR: "1", DATABASE_URL: "", INIT_CWD: path, ...env },
  }).output();
  const decoder = new TextDecoder();
  return { code, said: (decoder.decode(stdout) + decoder.decode(stderr)).trim() };
}

describeOnBothDatabases("The import command", (newSite) => {
  it("adds rows while the portal runs, and live tables hear of it", async () => {
    const csv = "Code;Price;Since\r\n007;1.234;01/02/2026\r\n";
    await using site = await newSite({ ...FILES, "parts.csv": csv });
    const { app, get } = await site.open();
    await using events = changeEvents(await app.request(`${R}/_live?revision=0`));

    const unclear = await runImport(site, "parts", "parts.csv");
    assertEquals(unclear.code, 1);
    assertStringIncludes(unclear.said, 'row 2, column "price": Found "1.234", which may mean');
    assertStringIncludes(unclear.said, 'row 2, column "since": Found "01/02/2026", which may mean');

    const told = await runImport(site, "svc/parts/", "parts.csv", "--decimal=,", "--dates=dmy");
    assertEquals(told, { code: 0, said: "Imported 1 row into parts" });
    assertEquals(await events.next(), 1);
    assertEquals(await get(R), [{ code: "007", price: 1234, since: "2026-02-01" }]);
  });

  it("stores no row of a file in which one key is taken", async () => {
    await using site = await newSite({ ...FILES, "parts.json": [{ code: "a" }, { code: "b" }] });
    const { send, get } = await site.open();
    await send(`POST ${R}`, { code: "b", price: 1 });
    const { code, said } = await runImport(site, "parts", "parts.json");
    assertEquals(code, 1);
    assertStringIncludes(said, 'row 2, column "code": Found "b", which a stored row has already');
    assertEquals(await get(R), [{ code: "b", price: 1, since: null }]);
  });
});

describe("The import command", () => {
  for (
    const [args, code, words] of [
      [["--help"], 0, "Usage: deno task import COLLECTION FILE"],
      [["part", "a.csv"], 1, 'There is no collection "part"'],
      [["parts", "a.csv"], 1, "Cannot read a.csv: no such file"],
      [["parts", "a.csv", "--dates", "ymd"], 1, 'found "ymd", wanted "dmy" or "mdy"'],
    ]
  ) {
    it(`explains itself after ${args.join(" ")}`, async () => {
      using folder = tempFolder(FILES);
      const result = await runImport(folder, ...args);
      assertStringIncludes(result.said, words);
      assertEquals(result.code, code);
    });
  }
});

import { existsSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { backUp } from "../../core/backup/backup.ts";
import { restore } from "../../core/backup/restore.ts";
import { SetupError } from "../../core/config/problem.ts";
import { addAccounts, withAccounts } from "../support/accounts.ts";
import { deno, succeed, task } from "../support/cli.ts";
import { describeOnBothDatabases, openCollections } from "../support/collections.ts";
import { tempFolder } from "../support/folder.ts";
import { shopFiles } from "../support/shop.ts";
import { assertEquals, assertMatch, assertRejects, describe, it } from "../support/std.ts";

const FILES = shopFiles({
  papers: {
    history: true,
    fields: ["name", { id: "scan", type: "file" }, { id: "serial", type: "integer" }, {
      id: "weight",
      type: "number",
    }],
  },
});
const SCAN = Uint8Array.from({ length: 300_000 }, (_, index) => index * 7);
const VIEWS = [
  ...["customers", "tags", "products", "orders", "lines", "papers"]
    .map((name) => `/svc/${name}/rows?_titles=1`),
  "/svc/customers/rows?_q=lucja",
  "/svc/products/rows?_is.tags=r",
  "/svc/papers/rows/1/_history",
  "/svc/papers/_deleted",
];

const everything = (portal) => Promise.all(VIEWS.map(portal.get));
const onDatabase = ({ path, env = {} }, work) =>
  withAccounts(path, env, (_, database) => work(database));

async function fill(portal) {
  const form = new FormData();
  form.set("name", 'A "line"\nand\u2028another 🏓');
  form.set("scan", new File([SCAN], "scan.pdf"));
  const replies = [
    await portal.send("POST /svc/papers", form),
    await portal.send("PATCH /svc/papers/rows/1", { serial: 9007199254740993n, weight: 1e300 }),
    await portal.send("POST /svc/papers", { name: "Gone" }),
    await portal.send("DELETE /svc/papers/rows/2"),
  ];
  assertEquals(replies.filter(({ status }) => status > 204), []);
}

async function backupOf(site, onWrite?) {
  const chunks = [];
  const write = async (chunk) => void (chunks.push(chunk), await onWrite?.());
  await onDatabase(
    site,
    (database) => backUp(database, (bytes) => bytes.pipeTo(new WritableStream({ write }))),
  );
  return Buffer.concat(chunks);
}

const restoreTo = (site, bytes, options?) =>
  onDatabase(site, (database) => restore(database, new Blob([bytes]).stream(), options));

describeOnBothDatabases("A backup", (newSite) => {
  it("takes records, files, history and accounts to SQLite, and back", async () => {
    await using first = await newSite(FILES), last = await newSite(FILES);
    using between = tempFolder(FILES);
    const original = await first.open();
    await fill(original);
    await addAccounts(first.path, { ada: ["manager"] }, first.env);
    await restoreTo(between, await backupOf(first));
    await restoreTo(last, await backupOf(between));

    const accounts = ({ path, env }) =>
      withAccounts(
        path,
        env,
        (_, database) =>
          database.query("SELECT * FROM topspin_accounts").then((rows) => rows.map(Object.values)),
      );
    assertEquals(await accounts(last), await accounts(first));
    await using onSqlite = await openCollections(between.path);
    for (const copy of [onSqlite, await last.open()]) {
      assertEquals(await everything(copy), await everything(original));
      const scan = await copy.app.request("/svc/papers/rows/1/_files/scan");
      assertEquals(new Uint8Array(await scan.arrayBuffer()), SCAN);
      assertEquals((await copy.send("POST /svc/papers", { name: "Next" })).body.id, 3);
    }
  });

  it("holds one moment, whatever is written while it is made", async () => {
    await using site = await newSite(FILES), copy = await newSite(FILES);
    const portal = await site.open();
    const many = Array.from({ length: 100 }, () => ({ values: { name: crypto.randomUUID() } }));
    for (let batch = 0; batch < 12; batch++) await portal.send("POST /svc/customers/_batch", many);
    const before = await everything(portal);
    assertEquals(before[0].length, 1203);
    let written;
    await restoreTo(copy, await backupOf(site, () => written ??= fill(portal)));
    assertEquals((await portal.get("/svc/papers/rows")).length, 1);
    assertEquals(await everything(await copy.open()), before);
  });

  it("replaces data only when told to, and never by a damaged file", async () => {
    await using site = await newSite(FILES);
    const portal = await site.open();
    const [early, bytes] = [await everything(portal), await backupOf(site)];
    await fill(portal);
    const late = await everything(portal);
    await assertRejects(
      () => restoreTo(site, bytes),
      SetupError,
      "already holds 14 records, 1 file",
    );
    const text = gunzipSync(bytes).toString();
    const damaged = [
      bytes.subarray(0, -40),
      bytes.map((byte, index) => index === bytes.length - 6 ? ~byte : byte),
      gzipSync(text.replace('{"end":true}\n', "")),
      gzipSync(text.replace('"table":"topspin_rows_tags"', '"table":"other"')),
      Buffer.from("name,city\n"),
    ];
    for (const file of damaged) {
      await assertRejects(() => restoreTo(site, file, { replace: true }), SetupError, "damaged");
    }
    assertEquals(await everything(portal), late);
    await restoreTo(site, bytes, { replace: true });
    assertEquals(await everything(await site.open()), early);
  });
});

describe("The commands backup and restore", () => {
  it("say what they did, and overwrite or publish no backup", async () => {
    using site = tempFolder(FILES), copy = tempFolder(FILES);
    await using running = await openCollections(site.path);
    await fill(running);
    const file = join(site.path, "monday.topspin");
    const refusal = async (path) => (await deno(task("backup", path, "--site", site.path))).errors;
    assertMatch(
      await succeed(task("backup", file, "--site", site.path)),
      /^Wrote 14 records, 1 file and 4 entries of history to /,
    );
    assertEquals(Deno.statSync(file).mode & 0o077, 0);
    assertMatch(await refusal(file), /it is there.*--replace\n$/);
    assertMatch(await refusal(join(site.path, "svc/all.json")), /visitors could read/);
    assertEquals(existsSync(join(site.path, "svc/all.json")), false);
    assertMatch(await succeed(task("restore", file, "--site", copy.path)), /^Restored 14 records/);
  });
});

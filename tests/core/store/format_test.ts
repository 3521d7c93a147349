import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { fileURLToPath } from "node:url";
import postgres from "postgres";
import { describeOnBothDatabases } from "../../support/collections.ts";
import { collectionFiles } from "../../support/shop.ts";
import { assertEquals, it } from "../../support/std.ts";

const fixture = (name, format = 1) =>
  Deno.readTextFileSync(new URL(`format_${format}/${name}`, import.meta.url));
const COLLECTIONS = JSON.parse(fixture("collections.json"));
const FILES = Object.fromEntries(
  Object.entries(COLLECTIONS).map(([name, value]) => [`svc/${name}/collection.json`, value]),
);

const KILLED_START = fileURLToPath(new URL("../../support/killed_start.ts", import.meta.url));
const R = "/svc/parts";
const EMPTY = {
  "Serial No": null,
  price: null,
  sold: false,
  since: null,
  tags: [],
  extra: null,
  maker: { city: null },
};
const PARTS = [
  {
    id: 1,
    name: "Öse, groß",
    "Serial No": 9007199254740993n,
    price: 0.1,
    sold: true,
    since: "2024-02-29",
    tags: ["new", "rare"],
    extra: { a: [1, null] },
    maker: { city: "Köln" },
  },
  { ...EMPTY, id: 2, name: "Pin" },
  { ...EMPTY, id: 3, name: "anvil", price: -12.5 },
];

async function restore({ path, env }, format = 1) {
  if (env.DATABASE_URL) {
    await using sql = postgres(env.DATABASE_URL);
    await sql.unsafe(fixture("postgres.sql", format));
  } else {
    Deno.mkdirSync(join(path, "data"));
    const database = new DatabaseSync(join(path, "data/topspin.sqlite"));
    database.exec(fixture("sqlite.sql", format));
    database.close();
  }
}

describeOnBothDatabases("A database of format 1", (newSite) => {
  it("opens with every value, order, search and counter as it was", async () => {
    await using site = await newSite(FILES);
    await restore(site);
    const { get, send } = await site.open();
    assertEquals(await get(R), PARTS);
    assertEquals(await get("/svc/shop/Größen"), [{ code: "007", label: "it's small" }]);
    assertEquals(await get(`${R}?_sort=name&_page=1`), [PARTS[2], PARTS[0], PARTS[1]]);
    assertEquals(await get(`${R}?name=${encodeURIComponent("ÖSE, GROß")}`), [PARTS[0]]);
    assertEquals((await send(`POST ${R}`, { name: "Öse, groß" })).status, 409);
    // The row with the key 4 was deleted.
    assertEquals((await send(`POST ${R}`, { name: "Nut" })).body.id, 5);
    assertEquals((await send(`GET ${R}`)).headers.get("x-total-count"), "4");
  });

  it("is still whole after a migration that was killed halfway", async () => {
    await using site = await newSite(FILES);
    await restore(site);
    // With one table rebuilt and the other's old one just dropped.
    const args = [
      "run",
      "-A",
      "--no-lock",
      KILLED_START,
      site.path,
      site.env.DATABASE_URL ?? "",
      'DROP TABLE "topspin_rows',
      "2",
    ];
    const { signal, stderr } = await new Deno.Command(Deno.execPath(), { args }).output();
    assertEquals(signal, "SIGKILL", new TextDecoder().decode(stderr));
    const { get } = await site.open();
    assertEquals(await get(R), PARTS);
    assertEquals(await get("/svc/shop/Größen?_q=small"), [{ code: "007", label: "it's small" }]);
  });

  it("migrates a collection that the site does not have just now", async () => {
    await using site = await newSite({ "svc/other/collection.json": { fields: ["a"] } });
    await restore(site);
    await (await site.open()).close();
    site.write("svc/parts/collection.json", COLLECTIONS.parts);
    assertEquals(await (await site.open()).get(`${R}?_q=KOLN`), [PARTS[0]]);
  });

  it("keeps every value when its table is rebuilt", async () => {
    await using site = await newSite(FILES);
    await restore(site);
    const fields = COLLECTIONS.parts.fields.with(0, { id: "title", renamedFrom: "name" });
    site.write("svc/parts/collection.json", { fields });
    const renamed = PARTS.map(({ name, ...rest }) => ({ ...rest, title: name }));
    assertEquals(await (await site.open()).get(R), renamed);
  });
});

describeOnBothDatabases("A database of format 2", (newSite) => {
  it("opens with its values, references, files, history and deleted records", async () => {
    await using site = await newSite(collectionFiles(JSON.parse(fixture("collections.json", 2))));
    await restore(site, 2);
    const { app, send } = await site.open();
    const headers = { "test-user": "ada", "test-roles": "" };
    const asAda = async (line) => (await send(line, undefined, headers)).body;
    const [{ scan, ...order }] = await asAda("GET /svc/orders?_is.tags=rush&_q=lodz");
    assertEquals(order, {
      id: 1,
      note: "Łódź 10",
      seller: "ada",
      freight: 0.1,
      placed: "2026-02-01T00:30:00.000Z",
      tags: ["rush"],
      total: 0.3,
    });
    assertEquals(await (await app.request(scan.url, { headers })).text(), "signed");
    assertEquals((await asAda("GET /svc/orders/rows/1/_history")).map(({ action }) => action), [
      "change",
      "create",
    ]);
    const [{ revision }] = await asAda("GET /svc/orders/_deleted");
    assertEquals((await asAda(`POST /svc/orders/_deleted/${revision}`)).total, 1.13);
    assertEquals((await asAda("GET /svc/orders?_sort=note")).map(({ id }) => id), [2, 1]);
  });
});

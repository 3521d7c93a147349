import postgres from "postgres";
import { SetupError } from "../../../core/config/problem.ts";
import { openDatabase } from "../../../core/store/engines/open.ts";
import { describeOnBothDatabases } from "../../support/collections.ts";
import { assertEquals, assertMatch, assertRejects, it } from "../../support/std.ts";

const [R, FILE] = ["/svc/parts", "svc/parts/collection.json"];
const ROWS = [{ id: 1, name: "Bolt", code: "007", size: "12" }, {
  id: 2,
  name: "Nut",
  code: null,
  size: "8",
}];
const FILES = {
  [FILE]: { seed: "seed.json", fields: ["name", "code", "size"] },
  "svc/parts/seed.json": ROWS,
};

describeOnBothDatabases("Starting a store", (newSite, engine) => {
  if (engine === "PostgreSQL") {
    it("searches without pg_trgm where it may not be installed, and takes it up later", async () => {
      await using site = await newSite(FILES);
      await using admin = postgres(site.env.DATABASE_URL);
      await admin.unsafe("CREATE ROLE humble LOGIN; GRANT CREATE ON SCHEMA public TO humble");
      site.env.DATABASE_URL = site.env.DATABASE_URL.replace("topspin@", "humble@");
      const indexes = async () =>
        (await admin`SELECT 1 FROM pg_indexes WHERE indexname LIKE 'topspin_search_%'`).length;
      assertEquals([await (await site.open()).get(`${R}?_q=bolt`), await indexes()], [
        [ROWS[0]],
        0,
      ]);
      await admin.unsafe("CREATE EXTENSION pg_trgm");
      assertEquals([await (await site.open()).get(`${R}?_q=bolt`), await indexes()], [
        [ROWS[0]],
        3,
      ]);
    });
  }

  it("migrates and seeds once when instances start together", async () => {
    await using site = await newSite({ ...FILES, "svc/parts/seed.json": [{ name: "Unnumbered" }] });
    const startSix = () => Promise.all(Array.from({ length: 6 }, () => site.open()));
    await startSix();
    site.write(FILE, { seed: "seed.json", fields: [{ id: "title", renamedFrom: "name" }] });
    for (const { get } of await startSix()) {
      assertEquals(await get(R), [{ id: 1, title: "Unnumbered" }]);
    }
  });

  it("does not bring deleted rows back from the seed", async () => {
    await using site = await newSite(FILES);
    const first = await site.open();
    for (const { id } of ROWS) await first.send(`DELETE ${R}?id=${id}`);
    await first.close();
    assertEquals(await (await site.open()).get(R), []);
  });

  it("keeps every row when fields are added, and lets the older instance work on", async () => {
    await using site = await newSite(FILES);
    const older = await site.open();
    const added = ["note", { id: "unit", defaultVal: "mm" }, { id: "sold", type: "checkbox" }];
    site.write(FILE, { fields: ["name", "code", "size", ...added] });
    const { get } = await site.open();
    assertEquals(
      await get(R),
      ROWS.map((row) => ({ ...row, note: null, unit: "mm", sold: false })),
    );
    assertEquals((await older.send(`POST ${R}`, { name: "Pin" })).status, 201);
    site.write(FILE, { fields: ["name", "code", "size", ...added], filters: ["sold"] });
    assertEquals((await (await site.open()).get(`${R}?sold=false`)).length, 3);
  });

  it("keeps a field that a definition does not name, so revisions can share a database", async () => {
    await using site = await newSite(FILES);
    await (await site.open()).close();
    const NEWER = {
      fields: [{ id: "title", renamedFrom: "name" }, "code", "size", "note", "unused"],
    };
    site.write(FILE, NEWER);
    const newer = await site.open();
    await newer.send(`PATCH ${R}?id=1`, { note: "kept" });
    site.write(FILE, FILES[FILE]);
    const older = await site.open();
    assertEquals(await older.get(R), ROWS);
    assertMatch(older.logged[0].message, /stored field "note".*"drop": \["note"\]/);
    assertEquals((await older.send(`PUT ${R}?id=1`, { name: "Screw" })).status, 200);
    assertEquals((await older.send(`POST ${R}`, { name: "Pin" })).status, 201);
    assertEquals((await newer.send(`PATCH ${R}?id=3`, { unused: "now used" })).status, 200);

    // Not even when the table is rebuilt for another reason.
    site.write(FILE, { fields: ["name", "size"], drop: ["code"] });
    await site.open();
    site.write(FILE, NEWER);
    assertEquals(
      (await (await site.open()).get(R)).map(({ title, note, unused }) => [title, note, unused]),
      [
        ["Screw", "kept", null],
        ["Nut", null, null],
        ["Pin", null, "now used"],
      ],
    );
  });

  it("turns texts and numbers into decimals and references", async () => {
    const makers = { fields: ["name"], seed: "seed.json" };
    const before = ["price", { id: "cost", type: "number" }, "maker", {
      id: "others",
      type: "integer",
    }];
    const after = [
      { id: "price", type: "decimal" },
      { id: "cost", type: "decimal" },
      { id: "maker", to: "makers" },
      { id: "others", to: "makers", multiple: true },
    ];
    await using site = await newSite({ [FILE]: { fields: before } });
    const older = await site.open();
    await older.send(`POST ${R}`, { price: "12.50", cost: 0.125, maker: "2", others: 1 });
    site.write(FILE, { fields: after });
    site.write("svc/makers/collection.json", makers);
    site.write("svc/makers/seed.json", [{ name: "Acme" }]);
    await assertRejects(site.open, SetupError, 'holds 0.125 in "cost"');
    await older.send(`PATCH ${R}?id=1`, { cost: 0.1 });
    await assertRejects(
      site.open,
      SetupError,
      'holds 2 in "maker", which is the key of no record in "makers"',
    );
    await older.send(`PATCH ${R}?id=1`, { maker: "1" });
    const { get, send } = await site.open();
    assertEquals(await get(`${R}?_is.others=1`), [{
      id: 1,
      price: 12.5,
      cost: 0.1,
      maker: 1,
      others: [1],
    }]);
    assertEquals((await send("DELETE /svc/makers?id=1")).status, 409);
    assertEquals((await older.send(`GET ${R}`)).status, 503, "and does not take cents for euros");
  });

  it("lets no revision delete what a reference of another one names", async () => {
    await using site = await newSite(FILES);
    const older = await site.open();
    site.write("svc/kits/collection.json", {
      fields: [{ id: "parts", to: "parts", multiple: true }],
    });
    await (await site.open()).send("POST /svc/kits", { parts: [1] });
    assertEquals((await older.send(`DELETE ${R}?id=1`)).status, 409);
    assertEquals((await older.send(`DELETE ${R}?id=2`)).status, 200);
  });

  it("takes the names that a database has for columns of its own", async () => {
    const row = { xmin: "a", xmax: "b", ctid: "c", tableoid: "d", rowid: "e", topspin_row: "f" };
    await using site = await newSite({ [FILE]: { fields: Object.keys(row) } });
    const { get, send } = await site.open();
    await send(`POST ${R}`, row);
    assertEquals(await get(`${R}?_sort=xmin&_q=f`), [{ id: 1, ...row }]);
  });

  it("refuses a change that would lose a value, says why, and changes nothing", async () => {
    await using site = await newSite(FILES);
    await (await site.open()).close();
    const refused = [
      [
        { fields: ["name", { id: "code", type: "integer" }, "size"] },
        'the key 1 holds "007" in "code"',
      ],
      [{ fields: [{ id: "name", type: "date" }, "code", "size"] }, 'the type "date" cannot hold'],
      [{ key: "name", fields: ["name", "code", "size"] }, 'identified by "id"'],
    ];
    for (const [definition, reason] of refused) {
      site.write(FILE, definition);
      await assertRejects(site.open, SetupError, reason);
    }
    site.write(FILE, FILES[FILE]);
    assertEquals(await (await site.open()).get(R), ROWS);
  });

  it("renames, converts and drops when nothing is lost unasked", async () => {
    await using site = await newSite(FILES);
    const older = await site.open();
    site.write(FILE, {
      key: "no",
      drop: ["code"],
      fields: [
        { id: "no", type: "integer", renamedFrom: "id" },
        { id: "names", renamedFrom: "name", options: ["Bolt", "Nut"], multiple: true },
        { id: "size", type: "number" },
      ],
    });
    const { get, send } = await site.open();
    assertEquals(await get(`${R}?_sort=size`), [
      { no: 2, names: ["Nut"], size: 8 },
      { no: 1, names: ["Bolt"], size: 12 },
    ]);
    assertEquals((await send(`POST ${R}`, {})).body.no, 3);
    assertEquals((await older.send(`POST ${R}`, { name: "Pin" })).status, 503);
  });

  it("stores nothing of a faulty seed, and seeds once it is mended", async () => {
    await using site = await newSite({ ...FILES, "svc/parts/seed.json": [...ROWS, { id: 1 }] });
    await assertRejects(
      site.open,
      SetupError,
      'row 3, column "id": Found 1, which row 1 has already',
    );
    site.write("svc/parts/seed.json", ROWS);
    assertEquals(await (await site.open()).get(R), ROWS);
  });

  it("refuses a format that is newer than its own", async () => {
    await using site = await newSite(FILES);
    const database = await openDatabase((await site.open()).site);
    await database.transaction((query) => query("UPDATE topspin_format SET version = 3"));
    await database.close();
    await assertRejects(site.open, SetupError, "found format 3, wanted format 2");
  });
});

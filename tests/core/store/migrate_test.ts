import { SetupError } from "../../../core/config/problem.ts";
import { openDatabase } from "../../../core/store/store.ts";
import { describeOnBothDatabases } from "../../support/collections.ts";
import { assertEquals, assertRejects, it } from "../../support/std.ts";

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

describeOnBothDatabases("Starting a store", (newSite) => {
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

  it("refuses a change that would lose a value, says why, and changes nothing", async () => {
    await using site = await newSite(FILES);
    await (await site.open()).close();
    const refused = [
      [{ fields: ["name", "size", "new"] }, 'holds "007" in "code", which is no longer a field'],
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
    await database.transaction((query) => query("UPDATE topspin_format SET version = 2"));
    await database.close();
    await assertRejects(site.open, SetupError, "found format 2, wanted format 1");
  });
});

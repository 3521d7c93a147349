import { checkCollections } from "../../../core/store/check.ts";
import { findCollections } from "../../../core/store/discover.ts";
import { importFile } from "../../../core/store/import/import_file.ts";
import { Pace } from "../../../core/store/import/pace.ts";
import { fileInMemory } from "../../../core/store/import/row_file.ts";
import { openStore } from "../../../core/store/store.ts";
import { describeOnBothDatabases } from "../../support/collections.ts";
import { upload } from "../../support/imports.ts";
import { startPortal } from "../../support/portal.ts";
import { assertEquals, assertMatch, assertRejects, describe, it } from "../../support/std.ts";

const FILES = {
  "svc/clubs/collection.json": { fields: ["name"], seed: "seed.csv" },
  "svc/clubs/seed.csv": 'name\nAces\n"Spin, Inc."\nTwins\nTwins',
  "svc/players/collection.json": {
    fields: [
      "name",
      { id: "club", to: "clubs" },
      { id: "shirt", type: "integer" },
      { id: "coach", to: "players" },
      { id: "former", to: "clubs", multiple: true },
      { id: "twice", formula: "shirt * 2" },
    ],
    unique: [["club", "shirt"]],
  },
};
const IMPORT = "POST /svc/players/_import";
const pick = (rows, ...ids) => rows.map((row) => ids.map((id) => row[id]));
const places = ({ body }) => body.problems.map(({ row, column }) => [row, column]);

describeOnBothDatabases("An uploaded file", (newSite) => {
  it("is previewed without a trace, and then stored with its references read", async () => {
    await using site = await newSite(FILES);
    const { send, get } = await site.open();
    const csv =
      'Squad\n\nName,Club,Coach,Former,Twice\nIda,aces,Ole,"Spin, Inc.;3",9\nOle,2,Ida,"Spin, Inc.",';
    const preview = await send(`${IMPORT}?preview=1`, upload(csv));
    assertEquals([preview.status, preview.body.stored, preview.body.count], [200, false, 2]);
    assertEquals(pick(preview.body.skipped, "row", "last", "text"), [[1, 2, "Squad"]]);
    assertEquals(preview.body.notes, ['Left out the column "Twice"']);
    assertEquals(preview.body.rows[0]._titles.club, "Aces");
    assertEquals(await get("/svc/players"), []);
    const { status, body } = await send(IMPORT, upload(csv));
    assertEquals([status, body.stored], [201, true]);
    for (const rows of [preview.body.rows, await get("/svc/players")]) {
      assertEquals(pick(rows, "id", "club", "coach", "former"), [[1, 1, 2, [2, 3]], [2, 2, 1, [
        2,
      ]]]);
    }
  });

  it("is refused as a whole, with each problem's row and column", async () => {
    await using site = await newSite(FILES);
    const { send, get } = await site.open();
    await send("POST /svc/players", { name: "Eve", club: 1, shirt: 7 });
    const csv = "name,club,shirt\nA,Twins,1\nB,99,1\nC,1,7\nD,2,3\nE,2,3\nF,1,x\nG,1,8";
    const reply = await send(IMPORT, upload(csv));
    assertEquals([reply.status, reply.body.stored], [422, false]);
    const set = "club + shirt";
    assertEquals(places(reply), [[2, "club"], [3, "club"], [4, set], [6, set], [7, "shirt"]]);
    assertMatch(reply.body.problems[0].message, /several records.*3 or 4/);
    assertEquals((await get("/svc/players")).length, 1);
    assertEquals((await send(IMPORT, upload(csv, { zone: "Mars" }))).status, 400);
    assertEquals((await send(IMPORT, { file: csv })).status, 400);
  });

  it("brings only the rows and fields that are the visitor's", async () => {
    await using site = await newSite({
      "svc/deals/collection.json": {
        access: { read: "user", write: ["sales"], rows: { where: { area: "${user.roles}" } } },
        fields: [
          "area",
          { id: "by", auto: "creator" },
          { id: "margin", access: ["boss"], required: true, defaultVal: "low" },
          { id: "stage", access: { read: "user", write: ["boss"] }, defaultVal: "new" },
        ],
      },
    });
    const { send } = await site.open();
    const as = (roles, csv) =>
      send("POST /svc/deals/_import", upload(csv), { "test-roles": roles });
    assertEquals((await as("north", "area\nnorth")).status, 403);
    assertEquals(places(await as("sales,north", "area\nnorth\nsouth")), [[3, undefined]]);
    assertEquals(places(await as("sales,north", "area,margin\nnorth,high")), [[1, "margin"]]);
    assertEquals(places(await as("sales,north", "area,stage\nnorth,won")), [[2, "stage"]]);
    const { body } = await as("sales,north", "area,by\nnorth,someone");
    assertEquals([body.stored, "margin" in body.rows[0]], [true, false]);
    const read = (path, roles) =>
      send(`GET /svc/deals/${path}`, undefined, { "test-roles": roles });
    assertEquals((await read("rows", "boss,north,south")).body, [
      { id: 1, area: "north", by: "u", margin: "low", stage: "new" },
    ]);
    assertEquals(pick((await read("_import", "sales")).body.columns, "id").flat(), ["id", "area"]);
  });
});

describeOnBothDatabases("A long import", (newSite) => {
  const COUNT = 2500;
  const lines = Array.from(
    { length: COUNT },
    (_, index) => `P${index},1,${index},${COUNT - index}`,
  );
  const fileOf = (...more) =>
    fileInMemory(
      "f.csv",
      new TextEncoder().encode(["name,club,shirt,coach", ...lines, ...more].join("\n")),
    );

  /** `midway` runs once some of the file's rows are in the database. */
  async function setUp(site, midway = () => {}) {
    const portal = await site.open();
    const store = await openStore(portal.site, findCollections(site.path).declared);
    const players = store.collections.find(({ name }) => name === "players");
    const held = async () =>
      Number((await store.database.query("SELECT count(*) AS n FROM topspin_rows_players"))[0].n);
    let hasRun = false;
    const pace = Object.create(Pace.prototype, {
      isDue: { value: true },
      rest: {
        async value() {
          if (hasRun || !await held()) return;
          hasRun = true;
          await midway(portal, store);
        },
      },
    });
    const run = async (file) => {
      const outcome = await importFile(players, file, { pace });
      assertEquals(hasRun, true);
      return outcome;
    };
    const total = async () =>
      Number((await portal.send("GET /svc/players?_limit=1")).headers.get("x-total-count"));
    return { ...portal, run, held, total, [Symbol.asyncDispose]: store.close };
  }

  it("lets others write meanwhile, and shows its rows only at the end", async () => {
    await using site = await newSite(FILES);
    await using portal = await setUp(site, async ({ send, get }) => {
      assertEquals((await send("POST /svc/players", { name: "Eve" })).body.id, COUNT + 1);
      assertEquals(pick(await get("/svc/players"), "name"), [["Eve"]]);
      assertEquals(await get("/svc/players/_summary"), [{ count: 1 }]);
      assertEquals(await get("/svc/players?_q=P10"), []);
      const { headers } = await send("GET /svc/players?_min.id=1&_limit=5");
      assertEquals(headers.get("x-total-count"), "1");
      assertEquals((await send("GET /svc/players/rows/1")).status, 404);
      assertEquals((await send("POST /svc/players", { coach: 1 })).status, 422);
      assertEquals((await send("DELETE /svc/clubs/rows/1")).status, 409);
    });
    assertEquals((await portal.run(fileOf())).findings.faults, []);
    assertEquals(await portal.total(), COUNT + 1);
    assertEquals((await portal.get("/svc/players/rows/1")).coach, COUNT);
  });

  it("leaves nothing behind if its last row is refused, or names a record that has gone", async () => {
    await using site = await newSite(FILES);
    await using portal = await setUp(site, ({ send }) => send("DELETE /svc/clubs/rows/2"));
    const { findings } = await portal.run(fileOf("Last,2,1,"));
    assertEquals(pick(findings.faults, "row", "column"), [[COUNT + 2, "club"]]);
    assertEquals([await portal.total(), await portal.held()], [0, 0]);
  });

  it("is cleared away by the next one after it has died, and never completes", async () => {
    await using site = await newSite(FILES);
    await using portal = await setUp(site, async ({ send }, { database }) => {
      // As if its process had been silent since long ago.
      const silence = (query) => query("UPDATE topspin_imports SET beat = 0");
      await database.transaction(silence);
      assertEquals((await send(IMPORT, upload("name,club,shirt\nAgain,1,0"))).status, 201);
    });
    await assertRejects(() => portal.run(fileOf()), Error, "stalled");
    assertEquals([await portal.total(), await portal.held()], [1, 1]);
  });
});

describeOnBothDatabases("Seeds", (newSite) => {
  const circle = (head) => ({
    "svc/teams/collection.json": {
      fields: ["name", { id: "head", to: "staff", required: true }],
      seed: "s.csv",
    },
    "svc/teams/s.csv": `name,head\nSales,${head}`,
    "svc/staff/collection.json": {
      fields: ["name", { id: "team", to: "teams", required: true }],
      seed: "s.json",
    },
    "svc/staff/s.json": [{ name: "Ida", team: "Sales" }, { id: 5, name: "Ole", team: 1 }],
  });

  it("may refer to each other in a circle, by title or key", async () => {
    await using site = await newSite(circle("Ida"));
    assertEquals((await checkCollections(site.path)).problems, []);
    const { get } = await site.open();
    assertEquals(await get("/svc/teams"), [{ id: 1, name: "Sales", head: 6 }]);
    assertEquals(pick(await get("/svc/staff"), "id", "team"), [[5, 1], [6, 1]]);
  });

  it("are all refused if one names no record, which is known without a database", async () => {
    await using site = await newSite(circle("Eve"));
    const words =
      'row 2, column "head": Found "Eve", wanted the key or the title of a record in staff';
    assertEquals(pick((await checkCollections(site.path)).problems, "message"), [[words]]);
    await assertRejects(() => site.open(), Error, words);
    site.write("svc/teams/s.csv", "name,head\nSales,5");
    assertEquals((await (await site.open()).get("/svc/staff")).length, 2);
  });
});

describe("The reply to an upload", () => {
  it("is in the visitor's language, with the file's own words as they are", async () => {
    await using portal = await startPortal(FILES);
    const body = upload("Squad\nname,shirt,club\nA,x,Found\nB,4.000,NULL\nC\n\nExported on Monday");
    const init = { method: "POST", body, headers: { cookie: "topspin-lang=DE" } };
    const { skipped, notes, problems, error } =
      await (await portal.request("/svc/players/_import", init)).json();
    const texts = [
      error,
      ...notes,
      ...pick(skipped, "reason").flat(),
      ...pick(problems, "message").flat(),
    ];
    assertEquals(texts.filter((text) => /\b(the|row|wanted|Enter|Blank|Nothing)\b/.test(text)), []);
    assertMatch(texts.join("\n"), /^"Found" ist weder Schlüssel noch Titel/m);
  });
});

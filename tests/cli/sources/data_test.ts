import { readdirSync } from "node:fs";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { addSource } from "../../../cli/sources/add_source.ts";
import { writeStaged } from "../../../cli/sources/staging.ts";
import { SetupError } from "../../../core/config/problem.ts";
import { checkCollections } from "../../../core/store/check.ts";
import { openCollections } from "../../support/collections.ts";
import { deno, task } from "../../support/cli.ts";
import { tempFolder } from "../../support/folder.ts";
import {
  assertEquals,
  assertMatch,
  assertRejects,
  assertStringIncludes,
  describe,
  it,
} from "../../support/std.ts";

const add = (site, source, flags = {}) =>
  writeStaged(site, (stage) => addSource(source, flags, { site, stage }));

/** Adds `source` to the folder `site` beside it, and reads all that the portal then has. */
async function made({ path }, source, flags?) {
  const site = join(path, "site");
  const { guessed, leftOut } = await add(site, join(path, source), flags);
  const { declared, problems } = await checkCollections(site);
  assertEquals(problems, []);
  await using portal = await openCollections(site);
  const result = {
    said: [...guessed, ...leftOut].join("\n"),
    rows: {},
    fields: {},
    definitions: {},
  };
  for (const { name, definition } of declared) {
    const url = `/svc/${encodeURIComponent(name)}`;
    assertEquals((await portal.send(`GET ${url}`)).status, 401);
    result.rows[name] = (await portal.send(`GET ${url}`, undefined, { "test-roles": "" })).body;
    result.fields[name] = Object.fromEntries(definition.fields.map((field) => [field.id, field]));
    result.definitions[name] = definition;
  }
  return result;
}

const each = (fields, key) =>
  Object.fromEntries(Object.values(fields).map((field) => [field.id, field[key]]));

function database(sql) {
  const folder = tempFolder();
  const connection = new DatabaseSync(join(folder.path, "in.db"), {
    enableForeignKeyConstraints: false,
  });
  connection.exec(sql);
  connection.close();
  return folder;
}

describe("A site from CSV files", () => {
  it("takes its types from all the rows, and changes no value", async () => {
    const row = (n) =>
      `${n};${n}0;1.00${n},50 €;0${n}.02.2027;${n % 2 ? "ja;open" : "nein;done"};a${n}@b.de;${n}`;
    const lines = Array.from({ length: 600 }, (_, index) => row(index % 9 + 1));
    const last = "1;0420;2,00 €;NULL;ja;open;;12345678901234567890123";
    using folder = tempFolder({
      "Unsere Aufträge.csv": [
        "Liste",
        "",
        "Menge;Ort-Nr;Summe;Fällig am;Bezahlt;status;E-Mail;serial",
        ...lines,
        last,
      ].join("\n"),
    });
    const { fields, rows, said } = await made(folder, "Unsere Aufträge.csv");
    assertEquals(each(fields["unsere-auftrage"], "type"), {
      id: "integer",
      Menge: "integer",
      ortNr: "text",
      Summe: "decimal",
      fälligAm: "date",
      Bezahlt: "checkbox",
      status: "select",
      eMail: "email",
      serial: "text",
    });
    const [first, final] = [0, 600].map((index) => Object.values(rows["unsere-auftrage"][index]));
    assertEquals(first, [1, 1, "10", 1001.5, "2027-02-01", true, "open", "a1@b.de", "1"]);
    assertEquals(final, [601, 1, "0420", 2, null, true, "open", null, "12345678901234567890123"]);
    assertEquals(fields["unsere-auftrage"].fälligAm.label, "Fällig am");
    assertMatch(said, /Read NULL as empty[^]*Skipped rows 1 to 2/);
  });

  it("keeps as text what has two meanings, until a flag settles it", async () => {
    for (const [flags, due] of [[{}, "01/02/2027"], [{ dates: "mdy" }, "2027-01-02"]]) {
      using folder = tempFolder({ "a.csv": "what,due\nx,01/02/2027" });
      const { rows, said } = await made(folder, "a.csv", flags);
      assertEquals([rows.a[0].due, said.includes('"dates"')], [due, !flags.dates]);
    }
  });

  it("has the references that names suggest and values confirm", async () => {
    using folder = tempFolder({
      "in/categories.csv": "code,name\n01,Bats\n02,Balls",
      "in/people.csv": "personID,name,manager_id,items\n1,Ida,,7\n2,Ole,1.0,8",
      "in/items.csv":
        "item_id,title,category,owner_id,personID\n7,Blade,Bats,2,9\n8,Star,Balls,1,1",
      "in/item_people.csv": "item_id,personID\n7,1\n8,2",
      "in/notes.txt": "",
    });
    const { fields, rows, definitions, said } = await made(folder, "in");
    assertEquals(rows.items[0], {
      item_id: 7,
      title: "Blade",
      category: "01",
      owner_id: 2,
      personID: 9,
    });
    assertEquals([fields.items.owner_id.to, fields.items.owner_id.label], ["people", "Owner"]);
    assertEquals([fields.people.manager_id.to, rows.people[1].manager_id], ["people", 1]);
    assertEquals([fields.items.personID.type, fields.people.items.type], ["integer", "integer"]);
    assertEquals(definitions.item_people.unique[0].map(({ to }) => to), ["items", "people"]);
    assertMatch(said, /personID is no reference to people[^]*notes\.txt/);
  });
});

describe("A site from JSON", () => {
  it("has a collection for each list, with nested values and lists of references", async () => {
    using folder = tempFolder({
      "db.json": `{ "tags": [{ "_id": "a", "name": " A " }], "profile": { "x": 1 }, "posts": [
        { "id": 9007199254740993, "place": { "zip": "12345" }, "tagIds": ["a"], "extra": 1, "ok": true },
        { "id": 2, "place": null, "extra": { "b": [1] }, "ok": false, "at": "2027-01-01T10:00:00+01:00" }] }`,
    });
    const { fields, rows, said } = await made(folder, "db.json");
    assertEquals(rows.tags, [{ id: "a", name: " A " }]);
    assertEquals(rows.posts, [
      {
        id: 2,
        place: { zip: null },
        tagIds: [],
        extra: { b: [1] },
        ok: false,
        at: "2027-01-01T09:00:00.000Z",
      },
      {
        id: 9007199254740993n,
        place: { zip: "12345" },
        tagIds: ["a"],
        extra: 1,
        ok: true,
        at: null,
      },
    ]);
    assertEquals([fields.posts.tagIds.to, fields.posts.tagIds.label], ["tags", "Tags"]);
    assertStringIncludes(said, "profile");
  });
});

describe("A site from a SQLite file", () => {
  it("has its keys, circles, blobs and odd names, and leaves the file alone", async () => {
    using folder = database(`
      PRAGMA journal_mode = WAL;
      CREATE TABLE "Équipes" (uuid BLOB PRIMARY KEY, "Chef d'équipe" REFERENCES "la ""liste""", logo BLOB);
      CREATE TABLE "la ""liste""" (n INTEGER PRIMARY KEY, team BLOB NOT NULL REFERENCES "équipes" ON DELETE CASCADE,
        pay DECIMAL(8,3), kind TEXT DEFAULT 'a' CHECK (kind IN ('a', 'it''s')), known BOOLEAN, anything, "a.b" TEXT UNIQUE);
      CREATE TABLE shelves (room TEXT, n INT, PRIMARY KEY (room, n)) WITHOUT ROWID;
      CREATE TABLE boxes (id TEXT, room TEXT, n INT, lost INT REFERENCES "la ""liste""", FOREIGN KEY (room, n) REFERENCES shelves);
      INSERT INTO "Équipes" VALUES (x'00ff', 2, x'89504e470d0a1a0a00');
      INSERT INTO "la ""liste""" VALUES (1, x'00ff', 1.5, NULL, NULL, 1, 'x'), (2, x'00ff', 2, 'a', 0, 'one', 'y');
      INSERT INTO shelves VALUES ('A', 1), ('A', 2);
      INSERT INTO boxes VALUES ('b', 'A', 2, 44), ('b', NULL, NULL, 1);
      CREATE VIEW overview AS SELECT 1;
      CREATE VIRTUAL TABLE words USING fts5(text);
      CREATE TRIGGER stamp AFTER INSERT ON boxes BEGIN SELECT 1; END;`);
    const before = Deno.readFileSync(join(folder.path, "in.db"));
    const { fields, rows, definitions, said } = await made(folder, "in.db");
    assertEquals(Object.keys(rows), ["boxes", "equipes", "la-liste", "shelves"]);
    const [{ uuid, chefDÉquipe, logo }] = rows.equipes;
    assertEquals([uuid, chefDÉquipe, logo.type, logo.size], ["00ff", 2, "image/png", 9]);
    assertEquals(rows["la-liste"], [
      { n: 1, team: "00ff", pay: 1.5, kind: null, known: null, anything: "1", aB: "x" },
      { n: 2, team: "00ff", pay: 2, kind: "a", known: 0, anything: "one", aB: "y" },
    ]);
    const { team, pay, kind, aB } = fields["la-liste"];
    assertEquals([team.onDelete, team.required, pay.digits, aB.unique], ["cascade", true, 3, true]);
    assertEquals([kind.defaultVal, kind.options.map(({ value }) => value)], ["a", ["a", "it's"]]);
    assertEquals(definitions.shelves.unique[0].map(({ id }) => id), ["room", "n"]);
    assertEquals(rows.boxes[0], { rowNumber: 1, id: "b", room: "A", n: 2, lost: 44, shelves: 2 });
    for (const name of ["overview", "words", "stamp", "reference from lost"]) {
      assertStringIncludes(said, name);
    }
    assertEquals(readdirSync(folder.path).sort(), ["in.db", "site"]);
    assertEquals(Deno.readFileSync(join(folder.path, "in.db")), before);
  });
});

describe("A site from a SQLite file whose keys are of no kind that a collection has", () => {
  it("is valid, and has every value", async () => {
    using folder = database(`
      CREATE TABLE a (n NUMERIC(5,2) PRIMARY KEY REFERENCES b, raw BLOB UNIQUE);
      CREATE TABLE b (n INT PRIMARY KEY REFERENCES a);
      CREATE TABLE c (x REAL PRIMARY KEY, a INT NOT NULL REFERENCES a ON DELETE SET NULL);
      CREATE TABLE d (hash BLOB, flag BOOLEAN, PRIMARY KEY (hash, flag));
      INSERT INTO a VALUES (1, x'ab'); INSERT INTO b VALUES (1); INSERT INTO c VALUES (0.5, 1);`);
    assertEquals((await made(folder, "in.db")).rows, {
      a: [{ n: 1, raw: "ab" }],
      b: [{ n: 1 }],
      c: [{ id: 1, x: 0.5, a: 1 }],
      d: [],
    });
  });
});

describe("Adding to a site", () => {
  it("refers to what it has, keeps its settings, and overwrites nothing", async () => {
    using folder = tempFolder({
      "site/site.json": '{\n  // mine\n  "pages": false\n}',
      "clubs.csv": "id,name\n4,Aces",
      "players.csv": "name,club_id\nIda,4",
    });
    await made(folder, "clubs.csv");
    assertEquals((await made(folder, "players.csv")).fields.players.club_id.to, "clubs");
    assertMatch(
      Deno.readTextFileSync(join(folder.path, "site/site.json")),
      /mine\s+"pages": false/,
    );
    folder.write("clubs.csv", "id,name\n5,Other");
    await assertRejects(
      () => made(folder, "clubs.csv"),
      SetupError,
      "the site has svc/clubs already",
    );
    assertStringIncludes(
      Deno.readTextFileSync(join(folder.path, "site/svc/clubs/seed.json")),
      "Aces",
    );
  });

  it("leaves nothing behind if the source cannot be read", async () => {
    const sources = {
      "quote.csv": ['a,b\n1,"x\n2,y', "row 2: Found a quote that is not closed"],
      "values.csv": ["Ida,1.5\nOle,2", "Found no heading"],
      "cut.json": ['[{ "a": 1 }, {', "cut.json:1"],
      "settings.json": ['{ "a": 1 }', "found no table"],
      "empty.csv": ["", "found an empty file"],
      "book.xlsx": ["PK\x03\x04", "Save it as CSV"],
      "torn.db": [`SQLite format 3\0${"x".repeat(200)}`, "Cannot read torn.db"],
    };
    for (const [name, [content, words]] of Object.entries(sources)) {
      using folder = tempFolder({ [name]: content });
      await assertRejects(() => made(folder, name), SetupError, words);
      assertEquals(readdirSync(folder.path), [name]);
    }
  });
});

describe("init --from", () => {
  it("makes a site that validates, and says what to run", async () => {
    using folder = tempFolder({ "clubs.csv": "name\nAces" });
    const site = join(folder.path, "site");
    const { output } = await deno(task("init", site, "--from", join(folder.path, "clubs.csv")));
    assertMatch(output, /svc\/clubs: 1 row[^]*deno task user add NAME\n {2}deno task dev/);
    assertEquals((await deno(task("validate", "--site", site))).output, "0 errors, 0 warnings\n");
  });
});

import { join } from "node:path";
import { binaryType, StorageFullError, TimeLimitError } from "../../../core/store/database.ts";
import { openPostgres } from "../../../core/store/postgres.ts";
import { Refusal, UnavailableError } from "../../../core/store/refusal.ts";
import { openSqlite } from "../../../core/store/sqlite.ts";
import { describeOnBothDatabases } from "../../support/collections.ts";
import { startPostgres } from "../../support/postgres.ts";
import { startRelay } from "../../support/relay.ts";
import { assertEquals, assertMatch, assertRejects, it } from "../../support/std.ts";

/** Never ends by itself. */
const ENDLESS = "WITH RECURSIVE numbers (n) AS (SELECT 1 UNION ALL " +
  "SELECT 1 - n FROM numbers WHERE n < 2) SELECT count(*) FROM numbers";

const closing = (database) => ({ ...database, [Symbol.asyncDispose]: database.close });
const insert = (id) => (query) => query("INSERT INTO notes (id) VALUES (?)", [id]);
const ids = async (query) => (await query("SELECT id FROM notes ORDER BY id")).map(({ id }) => id);

async function withNotes(database) {
  const columns = `id BIGINT PRIMARY KEY, text TEXT, file ${binaryType(database.engine)}`;
  await database.setUp((query) => query(`CREATE TABLE notes (${columns})`));
  return closing(database);
}

describeOnBothDatabases("The database", (newSite, engine) => {
  const open = async ({ env, path }, options) =>
    withNotes(
      env.DATABASE_URL
        ? openPostgres(env.DATABASE_URL, options)
        : await openSqlite(join(path, "test.sqlite"), options),
    );

  it("keeps bytes, and text that looks like SQL", async () => {
    await using site = await newSite({});
    await using database = await open(site);
    for (const [id, bytes] of [[1n, [0, 255, 39]], [2n, []]]) {
      await database.transaction((query) =>
        query("INSERT INTO notes VALUES (?, 'a WHERE b', ?)", [id, Uint8Array.from(bytes)])
      );
      const sql = "SELECT file FROM notes WHERE text = 'a WHERE b' AND id = ?";
      assertEquals([...(await database.query(sql, [id]))[0].file], bytes);
    }
  });

  it("stops a read and a write at their limits, and goes on working", async () => {
    await using site = await newSite({});
    await using database = await open(site, { limits: { read: 2000, write: 1000 } });
    const write = database.transaction((query) => insert(1n)(query).then(() => query(ENDLESS)));
    await Promise.all(
      [database.query(ENDLESS), write].map((work) => assertRejects(() => work, TimeLimitError)),
    );
    await database.transaction(insert(2n));
    assertEquals(await ids(database.query), [2n]);
  });

  it("answers others while more slow reads run than it has connections", async () => {
    await using site = await newSite({});
    await using database = await open(site, { limits: { read: 4000, write: 4000 } });
    let stopped = 0;
    const slow = Array.from(
      { length: 7 },
      () => assertRejects(() => database.query(ENDLESS), TimeLimitError).then(() => stopped++),
    );
    await database.transaction(insert(1n));
    assertEquals([await ids(database.query), stopped], [[1n], 0]);
    await Promise.all(slow);
  });

  it("keeps a transaction whole through any number of different statements", async () => {
    await using site = await newSite({});
    await using database = await open(site);
    const insertLong = (id) => (query) =>
      query(`INSERT INTO notes (id, text) VALUES (${id}, '${"a".repeat(200_000)}')`);
    const undone = database.transaction(async (query) => {
      for (const id of [1, 2, 3, 4]) await insertLong(id)(query);
      throw new Error("Changed my mind");
    });
    await assertRejects(() => undone, Error, "Changed my mind");
    await database.transaction(insertLong(5));
    assertEquals(await ids(database.query), [5n]);
  });

  it("shows a snapshot one moment, while writes go on", async () => {
    await using site = await newSite({});
    await using database = await open(site);
    await database.transaction(insert(1n));
    await database.snapshot(async (query) => {
      assertEquals(await ids(query), [1n]);
      await database.transaction(insert(2n));
      assertEquals([await ids(query), await ids(database.query)], [[1n], [1n, 2n]]);
    });
  });

  it("says when the disk is full, and keeps nothing of that write", async () => {
    await using site = await newSite({});
    await using database = await open(site);
    const overflow = async (query) => {
      await insert(1n)(query);
      if (engine === "PostgreSQL") return query("DO $$ BEGIN RAISE disk_full; END $$");
      await query("PRAGMA max_page_count = 10");
      await query("UPDATE notes SET file = ?", [new Uint8Array(100_000)]);
    };
    await assertRejects(() => database.transaction(overflow), StorageFullError, "disk is full");
    await database.transaction(insert(2n));
    assertEquals(await ids(database.query), [2n]);
  });

  if (engine === "SQLite") return;

  it("gives up on a silent server, and commits nothing when it wakes", async () => {
    await using site = await newSite({});
    using relay = startRelay(site.env.DATABASE_URL);
    await using database = await withNotes(openPostgres(relay.url));
    await ids(database.query);
    relay.pause();
    await Promise.all(
      [() => ids(database.query), () => database.transaction(insert(1n)), database.ping]
        .map((work) => assertRejects(work, UnavailableError, "stopped answering")),
    );
    relay.resume();
    await database.transaction(insert(2n));
    assertEquals(await ids(database.query), [2n]);
  });

  it("uses TLS where it is offered, unless the URL says otherwise", async () => {
    await using postgres = await startPostgres({ tls: true });
    const url = await postgres.newDatabase();
    for (const [query, ssl] of [["", true], ["?sslmode=disable", false]]) {
      await using database = closing(openPostgres(url + query));
      const [used] = await database.query(
        "SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()",
      );
      assertEquals(used.ssl, ssl);
    }
    await using strict = closing(openPostgres(`${url}?sslmode=verify-full`));
    await assertRejects(() => strict.query("SELECT 1"), Error, "certificate");
  });

  it("warns of an encoding that lacks characters, and names the one that is missing", async () => {
    await using postgres = await startPostgres();
    const url = await postgres.newDatabase("ENCODING 'LATIN1' TEMPLATE template0");
    const logged = [];
    await using database = await withNotes(openPostgres(url, { log: (line) => logged.push(line) }));
    const save = (text) =>
      database.transaction((query) => query("INSERT INTO notes VALUES (1, ?)", [text]));
    assertMatch(logged[0].message, /Found a database in LATIN1, wanted UTF8/);
    await assertRejects(() => save("5 €"), Refusal, 'cannot hold the character "€"');
    await save("Käse");
    assertEquals((await database.query("SELECT text FROM notes"))[0].text, "Käse");
  });
});

import { createLoginTables } from "../accounts/tables.ts";
import { SetupError } from "../config/problem.ts";
import type { Database, Engine, Parameter, Query } from "../store/database.ts";
import { FORMAT } from "../store/tables/format.ts";
import { createStoredTables, indexStoredTables } from "../store/tables/setup.ts";
import { insertInto } from "../store/tables/table.ts";
import { type Cell, fromCell, type Heading, headingSchema, markSchema, unpacked } from "./file.ts";
import { allTables, holdsData } from "./tables.ts";
import { Tally } from "./tally.ts";

const BATCH_CHARACTERS = 500_000;

/** Puts a backup in place of what the database holds: all of it, or nothing. */
export async function restore(
  database: Database,
  source: ReadableStream<BufferSource>,
  { replace = false } = {},
): Promise<{ tally: Tally; made: string }> {
  const { engine } = database;
  const lines = unpacked(source);
  try {
    const { collections, made } = await readHeading(lines);
    return await database.setUp(async (query) => {
      await clear(query, engine, replace);
      await createStoredTables(query, engine, collections);
      await createLoginTables(query);
      const tally = await insertAll(query, lines);
      await indexStoredTables(query, engine, collections);
      await database.announce(query);
      return { tally, made };
    });
  } finally {
    await lines.return(undefined);
  }
}

async function readHeading(lines: AsyncGenerator<string>): Promise<Heading> {
  const heading = await lines.next().then(({ value }) => headingSchema.parse(JSON.parse(value)))
    .catch(() => {
      throw new SetupError("Cannot restore: the file is damaged, or not from `deno task backup`");
    });
  if (heading.format === FORMAT) return heading;
  throw new SetupError(
    `Cannot restore: found format ${heading.format}, wanted format ${FORMAT}. ` +
      "Use the Topspin that made the backup",
  );
}

async function clear(query: Query, engine: Engine, replace: boolean): Promise<void> {
  const tables = await allTables(query, engine);
  const stored = new Tally();
  for (const table of replace ? [] : tables.filter(holdsData)) {
    // Or a running site could write between the count and the drop.
    if (engine === "postgres") await query(`LOCK TABLE "${table}" IN SHARE MODE`);
    const [{ total }] = await query(`SELECT count(*) AS total FROM "${table}"`);
    stored.add(table, Number(total));
  }
  if (!stored.isEmpty) {
    throw new SetupError(
      `Cannot restore: the database already holds ${stored}. Pass --replace to delete them`,
    );
  }
  for (const table of tables) await query(`DROP TABLE "${table}"`);
}

async function insertAll(query: Query, lines: AsyncGenerator<string>): Promise<Tally> {
  const tally = new Tally();
  let section = { table: "", columns: [] as string[] };
  let [rows, characters] = [[] as Parameter[][], 0];
  const flush = async () => {
    const { table, columns } = section;
    await insertInto(query, `"${table}"`, columns.map((column) => `"${column}"`), rows);
    tally.add(table, rows.length);
    [rows, characters] = [[], 0];
  };
  for await (const { line, length } of parsed(lines)) {
    if (Array.isArray(line)) rows.push(line);
    characters += length;
    if (!Array.isArray(line) || characters > BATCH_CHARACTERS) await flush();
    if ("table" in line) section = line;
  }
  return tally;
}

/** Reads to the very end, where gzip's checksum is. */
async function* parsed(lines: AsyncGenerator<string>) {
  let hasEnded = false;
  try {
    for await (const text of lines) {
      const value: Cell[] | object = JSON.parse(text);
      const line = Array.isArray(value) ? value.map(fromCell) : markSchema.parse(value);
      hasEnded = "end" in line;
      yield { line, length: text.length };
    }
  } catch {
    hasEnded = false;
  }
  if (!hasEnded) {
    throw new SetupError("Cannot restore: the file is damaged or cut short. Nothing was changed");
  }
}

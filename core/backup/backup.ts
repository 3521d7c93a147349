import { SetupError } from "../config/problem.ts";
import type { Database, Engine, Parameter, Query } from "../store/database.ts";
import { FORMAT } from "../store/tables/format.ts";
import { type Heading, type Line, packed, toCell } from "./file.ts";
import { allTables, holdsData, rowsOf } from "./tables.ts";
import { Tally } from "./tally.ts";

/** Writes all that the database holds at one moment, while the site goes on. */
export function backUp(
  database: Database,
  save: (bytes: ReadableStream<Uint8Array>) => Promise<void>,
): Promise<Tally> {
  return database.snapshot(async (query) => {
    const tables = await allTables(query, database.engine);
    const heading = await headingOf(query, tables);
    const tally = new Tally();
    await save(packed(linesOf(query, database.engine, heading, tables.filter(holdsData), tally)));
    return tally;
  });
}

async function headingOf(query: Query, tables: string[]): Promise<Heading> {
  if (!tables.length) throw new SetupError("Cannot back up: this site has stored nothing yet");
  const heading = { topspinBackup: 1, format: FORMAT, made: new Date().toISOString() } as const;
  // A site may have accounts and no collection.
  if (!tables.includes("topspin_format")) return { ...heading, collections: [] };
  const [{ version }] = await query("SELECT version FROM topspin_format");
  if (Number(version) !== FORMAT) {
    throw new SetupError(
      `Cannot back up: found format ${version}, wanted format ${FORMAT}. ` +
        "Stop the site and copy data/, or use pg_dump",
    );
  }
  const collections = await query("SELECT name, shape FROM topspin_collections");
  return { ...heading, collections: collections as Heading["collections"] };
}

async function* linesOf(
  query: Query,
  engine: Engine,
  heading: Heading,
  tables: string[],
  tally: Tally,
): AsyncGenerator<Line[]> {
  yield [heading];
  for (const table of tables) {
    let columns: string[] | undefined;
    for await (const rows of rowsOf(query, engine, table)) {
      if (!columns) yield [{ table, columns: columns = Object.keys(rows[0]) }];
      yield rows.map((row) => columns!.map((column) => toCell(row[column] as Parameter)));
      tally.add(table, rows.length);
    }
  }
  yield [{ end: true }];
}

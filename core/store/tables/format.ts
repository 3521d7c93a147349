// The tables that all collections share, and the way from earlier formats to this one.

import { SetupError } from "../../config/problem.ts";
import { binaryType, type Engine, type Query } from "../database.ts";
import type { Kind } from "../field.ts";
import { lockEntries, saveEntry } from "./catalog.ts";
import { sqlType } from "./column.ts";
import { rebuild } from "./rebuild.ts";
import { columnName, type Shape, sqlName } from "./shape.ts";
import { Table } from "./table.ts";

/** The version of the stored format. */
export const FORMAT = 2;

/** Returns the tables that it has rebuilt. They have no indexes yet. */
export async function prepareFormat(query: Query, engine: Engine): Promise<Table[]> {
  await query("CREATE TABLE IF NOT EXISTS topspin_format (version BIGINT PRIMARY KEY)");
  const [stored] = await query("SELECT version FROM topspin_format");
  const version = stored && Number(stored.version);
  if (version === FORMAT) return [];
  if (stored && version !== 1) {
    throw new SetupError(
      `Cannot open the database: found format ${version}, wanted format ${FORMAT}. ` +
        "Start the newer Topspin that wrote it",
    );
  }
  for (const statement of sharedTables(engine)) await query(statement);
  await query("DELETE FROM topspin_format");
  await query(`INSERT INTO topspin_format (version) VALUES (${FORMAT})`);
  return upgradeFromFormat1(query, engine);
}

function sharedTables(engine: Engine): string[] {
  const text = sqlType("text", engine);
  return [
    "CREATE TABLE IF NOT EXISTS topspin_collections (name TEXT PRIMARY KEY, shape TEXT NOT NULL, " +
    "revision BIGINT NOT NULL, row_count BIGINT NOT NULL, last_key BIGINT NOT NULL)",
    "CREATE TABLE topspin_imports (collection TEXT PRIMARY KEY, id BIGINT NOT NULL, " +
    "beat BIGINT NOT NULL)",
    `CREATE TABLE topspin_owners (collection ${text}, owner ${text}, writes BIGINT NOT NULL, ` +
    "PRIMARY KEY (collection, owner))",

    `CREATE TABLE topspin_files (id ${text} PRIMARY KEY, collection ${text} NOT NULL, ` +
    `record_key ${text} NOT NULL, field TEXT NOT NULL, released ${text}, buried ${text}, ` +
    `bytes ${binaryType(engine)} NOT NULL)`,
    "CREATE INDEX topspin_files_record ON topspin_files (collection, record_key)",
    "CREATE INDEX topspin_files_released ON topspin_files (collection, released) WHERE released IS NOT NULL",
    "CREATE INDEX topspin_files_buried ON topspin_files (buried) WHERE buried IS NOT NULL",

    `CREATE TABLE topspin_history (collection ${text}, revision BIGINT, record_key ${text} NOT NULL, ` +
    `at ${text} NOT NULL, user_id TEXT, user_name TEXT, action TEXT NOT NULL, names TEXT, old_values TEXT, ` +
    `new_values TEXT, cause ${text}, buried ${text}, PRIMARY KEY (collection, revision))`,
    "CREATE INDEX topspin_history_record ON topspin_history (collection, record_key, revision)",
    "CREATE INDEX topspin_history_at ON topspin_history (collection, at)",
    "CREATE INDEX topspin_history_cause ON topspin_history (cause) WHERE cause IS NOT NULL",
    "CREATE INDEX topspin_history_buried ON topspin_history (buried) WHERE buried IS NOT NULL",
  ];
}

/** Format 1 had the same values, but ordered and searched text by other rules. */
async function upgradeFromFormat1(query: Query, engine: Engine): Promise<Table[]> {
  const tables: Table[] = [];
  for (const [collection, entry] of await lockEntries(query, engine)) {
    const { key, fields } = entry.shape as unknown as {
      key: string;
      fields: { id: string; kind: Kind }[];
    };
    const shapeWith = (nameOf: (id: string) => string): Shape => ({
      keyName: nameOf(key),
      fields: fields.map(({ id, kind }) => ({ id, name: nameOf(id), kind })),
    });
    const [old, table] = [sqlName, columnName].map((nameOf) =>
      new Table(collection, shapeWith(nameOf))
    );
    await rebuild(
      query,
      engine,
      old,
      table,
      (row) => new Map(table.columns.map(({ id }, index) => [id, row.get(old.columns[index].id)])),
    );
    // A running instance of format 1 cannot make sense of the new shape, and so stops writing.
    await saveEntry(query, collection, { ...entry, shape: table.shape });
    tables.push(table);
  }
  return tables;
}

// All that can be made anew from the rows: an index for each order, and those for searching.

import type { Engine, Query } from "../database.ts";
import type { Column } from "./column.ts";
import type { Table } from "./table.ts";

const TRIGGERS = ["insert", "delete", "update"] as const;

/** Makes the indexes that these tables lack. `sets` are their columns that are unique together. */
export async function ensureIndexes(
  query: Query,
  engine: Engine,
  tables: { table: Table; sets?: Column[][] }[],
): Promise<void> {
  const names = await query(
    engine === "sqlite"
      ? "SELECT name FROM sqlite_master"
      : "SELECT indexname AS name FROM pg_indexes WHERE schemaname = current_schema()",
  );
  const existing = new Set(names.map(({ name }) => name));
  const trigrams = engine === "postgres" && await trigramClass(query);
  for (const { table, sets = [] } of tables) {
    const ensure = async (name: string, target: string) => {
      if (!existing.has(name)) await query(`CREATE INDEX "${name}" ON ${target}`);
      existing.add(name);
    };
    const nulls = engine === "postgres" ? " NULLS FIRST" : "";
    for (const column of table.columns) {
      if (column.order && column.order !== table.key.sql) {
        await ensure(
          table.nameOf("by", column),
          `${table.sql} (${column.order}${nulls}, ${table.key.sql})`,
        );
      }
      if (column.folded && trigrams) {
        await ensure(
          table.nameOf("search", column),
          `${table.sql} USING gin (${column.folded} ${trigrams})`,
        );
      }
    }
    for (const column of table.linked) {
      await ensure(table.nameOf("by", column), `${table.linksOf(column)} (target, owner)`);
    }
    for (const set of sets.filter(({ length }) => length > 1)) {
      // Three texts are as much as one entry of PostgreSQL's index is sure to hold.
      const orders = set.slice(0, 3).map(({ order }) => order).join(", ");
      await ensure(table.nameOf("set", ...set), `${table.sql} (${orders})`);
    }
    if (engine === "sqlite" && !existing.has(table.nameOf("search"))) {
      await createSearch(query, table);
    }
  }
}

/** pg_trgm's operator class, if it is there or may be installed. Searching works without it too. */
async function trigramClass(query: Query): Promise<string | undefined> {
  const find = async () =>
    (await query(
      "SELECT CAST(CAST(extnamespace AS regnamespace) AS TEXT) || '.gin_trgm_ops' AS name " +
        "FROM pg_extension WHERE extname = 'pg_trgm'",
    ))[0]?.name as string | undefined;
  const installed = await find();
  if (installed) return installed;
  await query("DO $$ BEGIN CREATE EXTENSION pg_trgm; EXCEPTION WHEN OTHERS THEN NULL; END $$");
  return find();
}

/** It knows which trigrams a row's texts have, and no more. Triggers keep it, whoever writes. */
async function createSearch(query: Query, table: Table): Promise<void> {
  const folded = table.columns.flatMap(({ folded }) => folded ?? []);
  if (!folded.length) return;
  const name = `"${table.nameOf("search")}"`;
  const entry = (row: string) =>
    `${row}.topspin_row, ${
      folded.map((column) => `coalesce(${row}.${column}, '')`).join(" || ' ' || ")
    }`;
  const add = `INSERT INTO ${name} (rowid, text) VALUES (${entry("new")});`;
  const remove = `INSERT INTO ${name} (${name}, rowid, text) VALUES ('delete', ${entry("old")});`;
  await query(
    `CREATE VIRTUAL TABLE ${name} USING fts5(text, content = '', detail = none, columnsize = 0, ` +
      "tokenize = 'trigram case_sensitive 1')",
  );
  await query(`INSERT INTO ${name} (rowid, text) SELECT ${entry("t")} FROM ${table.sql} AS t`);
  const bodies = { insert: add, delete: remove, update: remove + add };
  for (const event of TRIGGERS) {
    const columns = event === "update" ? ` OF ${folded.join(", ")}` : "";
    await query(
      `CREATE TRIGGER "${table.nameOf(event)}" AFTER ${event}${columns} ON ${table.sql} ` +
        `BEGIN ${bodies[event]} END`,
    );
  }
}

/** SQLite has one search index for all texts of a table, which is outdated when they change. */
export async function dropSearch(query: Query, engine: Engine, table: Table): Promise<void> {
  if (engine !== "sqlite") return;
  for (const event of TRIGGERS) await query(`DROP TRIGGER IF EXISTS "${table.nameOf(event)}"`);
  await query(`DROP TABLE IF EXISTS "${table.nameOf("search")}"`);
}

import type { Engine, Query, Rows } from "../store/database.ts";

/** What a restore makes anew, and what is not worth keeping. */
const LEFT_OUT = /^topspin_(search_|(format|sessions|attempts)$)/;
const BATCH_ROWS = 500;
const BATCH_FILES = 2;

/** Every table of Topspin's, without those that SQLite keeps for a search index. */
export async function allTables(query: Query, engine: Engine): Promise<string[]> {
  const tables = await query(
    engine === "sqlite"
      ? "SELECT name FROM pragma_table_list WHERE type IN ('table', 'virtual')"
      : "SELECT tablename AS name FROM pg_tables WHERE schemaname = current_schema()",
  );
  return tables.map(({ name }) => name as string).filter((name) => name.startsWith("topspin_"))
    .sort();
}

export function holdsData(table: string): boolean {
  return !LEFT_OUT.test(table);
}

/** A table's rows, a batch at a time. It must run in a transaction. */
export async function* rowsOf(query: Query, engine: Engine, table: string): AsyncGenerator<Rows> {
  const next = engine === "sqlite" ? byRowid(query, table) : await byCursor(query, table);
  for (let rows = await next(1); rows.length;) {
    yield rows;
    const hasFiles = Object.values(rows[0]).some((value) => value instanceof Uint8Array);
    rows = await next(hasFiles ? BATCH_FILES : BATCH_ROWS);
  }
}

type NextRows = (count: number) => Promise<Rows>;

function byRowid(query: Query, table: string): NextRows {
  let last = 0n;
  return async (count) => {
    // `topspin_row` is this number, where a table names it. PostgreSQL has no such column.
    const rows = await query(
      `SELECT *, rowid AS topspin_row FROM "${table}" WHERE rowid > ? ORDER BY rowid LIMIT ${count}`,
      [last],
    );
    last = rows.at(-1)?.topspin_row as bigint;
    return rows.map(({ topspin_row: _, ...row }) => row);
  };
}

async function byCursor(query: Query, table: string): Promise<NextRows> {
  await query(`DECLARE "${table}" NO SCROLL CURSOR FOR SELECT * FROM "${table}"`);
  return (count) => query(`FETCH ${count} FROM "${table}"`);
}

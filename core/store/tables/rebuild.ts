import type { Engine, Parameter, Query } from "../database.ts";
import type { Row } from "../row.ts";
import { dropSearch } from "./indexes.ts";
import type { Table } from "./table.ts";

const SCRATCH_TABLE = "topspin_rebuilt";
const BATCH_SIZE = 500;

/** Copies every row into a new table, which then takes the old one's place, without indexes. */
export async function rebuild(
  query: Query,
  engine: Engine,
  old: Table,
  table: Table,
  convert: (row: Row) => Row,
): Promise<void> {
  await dropSearch(query, engine, old);
  for (const column of old.linked) await query(`DROP TABLE ${old.linksOf(column)}`);
  await table.create(query, engine, SCRATCH_TABLE);
  for await (const batch of storedRows(query, old)) {
    await table.insert(
      query,
      batch.map((selected) => convert(old.row(selected))),
      (index) => batch[index].topspin_import as Parameter ?? null,
      SCRATCH_TABLE,
    );
  }
  await query(`DROP TABLE ${old.sql}`);
  await query(`ALTER TABLE ${SCRATCH_TABLE} RENAME TO ${table.sql}`);
}

async function* storedRows(query: Query, { sql, key }: Table) {
  const select = (where: string) =>
    `SELECT * FROM ${sql} ${where} ORDER BY ${key.sql} LIMIT ${BATCH_SIZE}`;
  let batch = await query(select(""));
  while (batch.length) {
    yield batch;
    batch = await query(select(`WHERE ${key.sql} > ?`), [batch.at(-1)![key.name] as Parameter]);
  }
}

// A file's bytes lie in a table of their own, so that no list reads them.

import { asText } from "../../data/json.ts";
import type { Model } from "../model/model.ts";
import { run, sql } from "../read/sql.ts";
import { Refusal } from "../refusal.ts";
import type { Row } from "../row.ts";
import { type StoredFile, Upload } from "../upload.ts";
import type { Transaction } from "./transaction.ts";

/** Stores the row's uploads, and leaves in their place what the row holds of them. */
export async function storeFiles(
  { session }: Transaction,
  model: Model,
  key: unknown,
  row: Row,
): Promise<void> {
  for (const [id, upload] of row) {
    if (!(upload instanceof Upload)) continue;
    const { name, type, bytes } = upload;
    const file: StoredFile = { id: crypto.randomUUID(), name, type, size: bytes.length };
    const { field } = session.tables.get(model)!.column({ id });
    await run(
      session,
      sql`INSERT INTO topspin_files (id, collection, record_key, field, bytes)
        VALUES (${file.id}, ${model.name}, ${asText(key)}, ${field.name}, ${bytes})`,
    );
    row.set(id, file);
  }
}

/** Before a change: a file that goes stays for as long as the history that can bring it back. */
export async function exchangeFiles(
  transaction: Transaction,
  model: Model,
  current: Row,
  changes: Row,
) {
  const { session, now } = transaction;
  for (const { id, kind } of session.tables.get(model)!.columns) {
    if (kind !== "file" || !changes.has(id)) continue;
    const [before, after] = [current.get(id), changes.get(id)] as (StoredFile | null)[];
    if (before) {
      const statement = model.definition.history
        ? sql`UPDATE topspin_files SET released = ${now}`
        : sql`DELETE FROM topspin_files`;
      await run(session, sql`${statement} WHERE id = ${before.id}`);
    }
    if (!after || after instanceof Upload) continue;
    const [kept] = await run(
      session,
      sql`UPDATE topspin_files SET released = NULL WHERE id = ${after.id} RETURNING id`,
    );
    if (!kept) {
      throw new Refusal(409, `Nothing was saved. This file is no longer kept: ${after.name}`);
    }
  }
}

import { type Values, withValueAt } from "../data/values.ts";
import type { Field } from "./field.ts";
import type { Model } from "./model/model.ts";
import { readRecord } from "./read/titles.ts";
import { EVERY_OWNER } from "./read/revision.ts";
import type { Source } from "./read/source.ts";
import type { Extent, Row } from "./row.ts";
import { changeRow, currentRow, refuseForeign } from "./write/change.ts";
import { checkInput, refuseIfChanged } from "./write/input.ts";
import { completeRows, insertRows } from "./write/insert.ts";
import { missingKeys, noteReferences } from "./write/references.ts";
import { erase, removeRow } from "./write/remove.ts";
import { keyIn } from "./write/rows.ts";
import type { Transaction } from "./write/transaction.ts";
import { type Duplicate, duplicatesAmong, refuseDuplicates } from "./write/unique.ts";

/** One collection's part in a transaction, with the rights of the transaction's visitor. */
export class Writer {
  readonly #source: Source;
  readonly #created = new Set<unknown>();

  constructor(readonly transaction: Transaction, readonly model: Model) {
    this.#source = transaction.source(model);
  }

  /** A visitor who may write but not read gets back only what they have just entered. */
  async read(key: unknown, withTitles?: boolean): Promise<Values> {
    if (this.#source.isReadable || this.#created.has(key)) {
      return await readRecord(this.#source, key, withTitles);
    }
    return withValueAt({}, this.model.definition.key.id, key);
  }

  /** Gives the key. */
  async create(given: Row): Promise<unknown> {
    const row = checkInput(this.#source, given, "whole");
    completeRows(this.transaction, this.model, [row]);
    refuseDuplicates(this.#source, await this.duplicatesAmong([row]));
    await this.#store([row], "create");
    const key = keyIn(row, this.#source.table);
    this.#created.add(key);
    return key;
  }

  /** Gives the key. */
  async change(key: unknown, given: Row, extent: Extent, seen?: Row): Promise<unknown> {
    const current = await this.#currentAsSeen(key, seen);
    const values = checkInput(this.#source, given, extent, current);
    await changeRow(this.transaction, this.model, current, values, "change");
    return keyIn(current, this.#source.table);
  }

  /** The transaction must have been begun for a delete. `undo` is the revision that takes it back. */
  async remove(
    key: unknown,
    seen?: Row,
    withTitles?: boolean,
  ): Promise<{ record: Values; undo?: number }> {
    const storedKey = keyIn(await this.#currentAsSeen(key, seen), this.#source.table);
    const record = await this.read(storedKey, withTitles);
    return { record, undo: await removeRow(this.transaction, this.model, storedKey) };
  }

  duplicatesAmong(rows: Row[]): Promise<Duplicate[]> {
    return duplicatesAmong(this.transaction.whole(this.model), rows);
  }

  /**
   * Stores rows that are checked and free of duplicates, and fills in their keys. Those of an
   * import stay hidden and uncounted until it is published, and it checks their references itself.
   */
  async insert(rows: Row[], { importId }: { importId?: number | bigint } = {}): Promise<void> {
    if (!rows.length) return;
    completeRows(this.transaction, this.model, rows);
    await this.#store(rows, "import", importId);
  }

  /** Those of these keys that name no record of the reference's target, for this visitor. */
  async missingKeys(field: Field, keys: unknown[]): Promise<unknown[]> {
    const own = this.model.definition.fields.find(({ id }) => id === field.id)!;
    return [...await missingKeys(this.transaction, this.model, own, keys)];
  }

  /** Takes back rows of an import that is not published. */
  discard(keys: unknown[]): Promise<void> {
    return erase(this.transaction, this.model, keys);
  }

  /** Counts the rows of an import that has ended. */
  publish(count: number): void {
    this.transaction.entry(this.model).rowCount += count;
    this.transaction.nextRevision(this.model);
    this.transaction.noteOwner(this.model, EVERY_OWNER);
  }

  async #store(
    rows: Row[],
    action: "create" | "import",
    importId?: number | bigint,
  ): Promise<void> {
    const { transaction, model } = this;
    await insertRows(transaction, model, rows, action, importId);
    if (importId === undefined) {
      await noteReferences(transaction, model, rows);
    }
    await refuseForeign(transaction, model, rows.map((row) => keyIn(row, this.#source.table)));
  }

  async #currentAsSeen(key: unknown, seen?: Row): Promise<Row> {
    const current = await currentRow(this.#source, key);
    if (this.#source.isReadable) await refuseIfChanged(this.#source, current, seen);
    return current;
  }
}

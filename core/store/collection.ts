import type { Values } from "../data/values.ts";
import { type Write, writeAll } from "./batch.ts";
import type { Definition } from "./definition.ts";
import { type Listing, readHistory, restoreState } from "./history/changes.ts";
import { findDeleted, readDeleted } from "./history/deleted.ts";
import { deletionId } from "./history/log.ts";
import { purge, refuseForeignPurge } from "./history/purge.ts";
import { undoDelete } from "./history/undo.ts";
import type { Model } from "./model/model.ts";
import { definitionFor, type Visitor } from "./model/permissions.ts";
import { type Dependent, planDelete } from "./read/dependents.ts";
import { type OpenFile, readFile } from "./read/file.ts";
import { type List, type ListRequest, type Page, readList } from "./read/list.ts";
import { selectRow } from "./read/records.ts";
import { revisionOf } from "./read/revision.ts";
import { Source } from "./read/source.ts";
import { sql } from "./read/sql.ts";
import { readSummary, type SummaryRequest } from "./read/summary.ts";
import { readRecord } from "./read/titles.ts";
import type { Row } from "./row.ts";
import { readCounters, readEntries } from "./tables/catalog.ts";
import { watchList } from "./watch.ts";
import { transact } from "./write/transact.ts";
import { sessionOn, type Storage } from "./write/transaction.ts";
import { Writer } from "./writer.ts";

/** For the log, when `isOutdated`. */
export const OUTDATED =
  "Found tables that another revision or a restore has changed since the start. Start the site anew";

/** A collection whose table is ready. Without a visitor, each method acts as the site's owner. */
export class Collection {
  readonly name: string;
  readonly definition: Definition;

  constructor(readonly model: Model, readonly storage: Storage) {
    this.name = model.name;
    this.definition = model.definition;
  }

  definitionFor(visitor?: Visitor): Definition {
    return definitionFor(visitor, this.model);
  }

  source(visitor?: Visitor): Source {
    return new Source(sessionOn(this.storage, visitor), this.model);
  }

  read(key: unknown, visitor?: Visitor, withTitles?: boolean): Promise<Values> {
    return readRecord(this.source(visitor), key, withTitles);
  }

  list(request: ListRequest, visitor?: Visitor): Promise<List> {
    return readList(this.source(visitor), request);
  }

  summary(
    request: SummaryRequest,
    visitor?: Visitor,
  ): Promise<{ revision: number; rows: Values[] }> {
    return readSummary(this.source(visitor), request);
  }

  file(key: unknown, fieldId: string, visitor?: Visitor): Promise<OpenFile> {
    return readFile(this.source(visitor), key, fieldId);
  }

  async dependents(given: unknown, visitor?: Visitor): Promise<Dependent[]> {
    const source = this.source(visitor);
    const { key } = this.definition;
    const row = await selectRow(source, given, [key]);
    return (await planDelete(source, row.get(key.id), await readEntries(source.session.query)))
      .dependents;
  }

  history(key: unknown, page: Page, visitor?: Visitor, withTitles?: boolean): Promise<Listing> {
    return readHistory(this.source(visitor), key, page, withTitles);
  }

  deleted(page: Page, visitor?: Visitor): Promise<Listing> {
    return readDeleted(this.source(visitor), page);
  }

  /** It moves whenever what a list shows may have changed. */
  async revision(visitor?: Visitor): Promise<number> {
    return revisionOf(this.source(visitor), await readCounters(this.storage.database.query));
  }

  watch(watcher: (revision: number) => void, visitor?: Visitor): () => void {
    return watchList(this.storage.changes, this.source(visitor), watcher);
  }

  /** Does all of the work or none of it. It resolves only when the result is on disk. */
  write<T>(work: (writer: Writer) => Promise<T>, visitor?: Visitor): Promise<T> {
    return this.#transact([], work, visitor);
  }

  writeAll(writes: Write[], visitor?: Visitor, withTitles?: boolean): Promise<Values[]> {
    return writeAll(this.storage, writes, visitor, withTitles);
  }

  remove(
    key: unknown,
    seen?: Row,
    visitor?: Visitor,
    withTitles?: boolean,
  ): ReturnType<Writer["remove"]> {
    return this.#transact([this.model], (writer) => writer.remove(key, seen, withTitles), visitor);
  }

  restore(
    key: unknown,
    revision: number,
    visitor?: Visitor,
    withTitles?: boolean,
  ): Promise<Values> {
    return this.write(async (writer) => {
      await restoreState(writer.transaction, this.model, key, revision);
      return writer.read(key, withTitles);
    }, visitor);
  }

  undo(revision: number, visitor?: Visitor, withTitles?: boolean): Promise<Values> {
    const work = async (writer: Writer) =>
      writer.read(await undoDelete(writer.transaction, this.model, revision), withTitles);
    return this.#transact([this.model], work, visitor);
  }

  purge(revision: number, visitor?: Visitor): Promise<void> {
    return this.#transact([this.model], async ({ transaction }) => {
      await findDeleted(transaction.source(this.model), revision);
      await refuseForeignPurge(transaction, deletionId(this.model, revision));
      await purge(transaction, sql`${deletionId(this.model, revision)}`);
    }, visitor);
  }

  /** Whether another revision of the site has changed a table in a way that this one cannot follow. */
  async isOutdated(): Promise<boolean> {
    const entries = await readEntries(this.storage.database.query);
    return this.storage.tables.values().some((table) =>
      !table.fits(entries.get(table.collection)!.shape)
    );
  }

  #transact<T>(
    deletes: Model[],
    work: (writer: Writer) => Promise<T>,
    visitor?: Visitor,
  ): Promise<T> {
    const { storage, model } = this;
    return transact(
      storage,
      { writes: [model], deletes },
      visitor,
      (transaction) => work(new Writer(transaction, model)),
    );
  }
}

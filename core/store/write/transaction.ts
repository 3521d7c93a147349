import type { Changes } from "../changes.ts";
import type { Database, Query } from "../database.ts";
import type { Field } from "../field.ts";
import type { Model } from "../model/model.ts";
import type { Visitor } from "../model/permissions.ts";
import { type Session, Source } from "../read/source.ts";
import { Refusal } from "../refusal.ts";
import { type Entry, saveEntry } from "../tables/catalog.ts";
import { insertInto, type Table } from "../tables/table.ts";

/** What all collections of a site have in common. */
export interface Storage {
  database: Database;
  changes: Changes;
  tables: ReadonlyMap<Model, Table>;
  basePath: string;
}

export function sessionOn(
  { database, tables, basePath }: Storage,
  visitor?: Visitor,
  query?: Query,
): Session {
  return { query: query ?? database.query, engine: database.engine, tables, basePath, visitor };
}

/** A key that named no record when it was written. A later write may still make that record. */
export interface Dangling {
  model: Model;
  field: Field;
  key: unknown;
  /** Of its write, among several. */
  step?: number;
}

export function outdated(): Refusal {
  return new Refusal(503, "Nothing was saved. The portal is being updated; try again shortly");
}

/** It holds the locks of the collections in `entries`, so what it reads of them stays true. */
export class Transaction {
  readonly now: string = new Date().toJSON();
  dangling: Dangling[] = [];
  /** Which of several writes is under way. */
  step?: number;
  readonly #touched = new Set<Model>();
  readonly #owners = new Map<Model, Set<string>>();

  constructor(readonly session: Session, readonly entries: Map<string, Entry>) {}

  /** The collection as the visitor has it. */
  source(model: Model): Source {
    return new Source(this.session, model);
  }

  /** The collection with all its rows and fields. */
  whole(model: Model): Source {
    return new Source({ ...this.session, visitor: undefined }, model);
  }

  /** The counters, to be changed. */
  entry(model: Model): Entry {
    const entry = this.entries.get(model.name);
    if (this.#touched.has(model)) return entry!;
    if (!entry || !this.session.tables.get(model)!.fits(entry.shape)) throw outdated();
    this.#touched.add(model);
    return entry;
  }

  nextRevision(model: Model): number {
    return ++this.entry(model).revision;
  }

  /** Whose rows are written to. */
  noteOwner(model: Model, owner: string): void {
    this.#owners.set(model, (this.#owners.get(model) ?? new Set<string>()).add(owner));
  }

  async saveEntries(): Promise<void> {
    const { query } = this.session;
    for (const model of this.#touched) await saveEntry(query, model.name, this.entry(model));
    await insertInto(
      query,
      "topspin_owners",
      ["collection", "owner", "writes"],
      [...this.#owners].flatMap(([{ name }, owners]) =>
        [...owners].map((owner) => [name, owner, 1])
      ),
      "ON CONFLICT (collection, owner) DO UPDATE SET writes = topspin_owners.writes + 1",
    );
  }
}

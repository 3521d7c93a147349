import type { Values } from "../data/values.ts";
import { lockEntry, saveEntry } from "./catalog.ts";
import type { Changes } from "./changes.ts";
import type { Database } from "./database.ts";
import type { Definition } from "./definition.ts";
import type { Declared } from "./discover.ts";
import { fitsIn, shapeOf } from "./migrate.ts";
import { type List, type ListRequest, readList, readRecord } from "./reader.ts";
import { Refusal } from "./refusal.ts";
import { type Shape, Table } from "./table.ts";
import { Writer } from "./writer.ts";

/** A collection whose table is ready. */
export class Collection {
  readonly name: string;
  readonly definition: Definition;
  readonly #shape: Shape;
  readonly #table: Table;

  constructor(
    { name, definition }: Declared,
    private readonly database: Database,
    private readonly changes: Changes,
  ) {
    this.name = name;
    this.definition = definition;
    this.#shape = shapeOf(definition);
    this.#table = new Table(name, this.#shape);
  }

  read(key: unknown): Promise<Values> {
    return readRecord(this.database.query, this.#table, key);
  }

  list(request: ListRequest): Promise<List> {
    return readList(this.database.query, this.#table, this.definition, request);
  }

  /** Does all of the work or none of it. It resolves only when the result is on disk. */
  async write<T>(work: (writer: Writer) => Promise<T>): Promise<T> {
    const result = await this.database.transaction(async (query) => {
      const entry = await lockEntry(query, this.name);
      if (!entry || !fitsIn(this.#shape, entry.shape)) {
        throw new Refusal(503, "Nothing was saved. The portal is being updated; try again shortly");
      }
      const result = await work(new Writer(query, this.#table, this.definition, entry));
      await Promise.all([saveEntry(query, this.name, entry), this.database.announce(query)]);
      return result;
    });
    this.changes.look();
    return result;
  }

  watch(watcher: (revision: number) => void): () => void {
    return this.changes.watch(this.name, watcher);
  }
}

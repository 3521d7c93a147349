// A long import is many short transactions, so that it keeps no other writer waiting. Its rows carry
// its id and stay hidden while `topspin_imports` has that id. One last transaction removes the id,
// and they all appear at once. `beat` is the time of its last sign of life, or 0 once it is given up.

import { setTimeout as sleep } from "node:timers/promises";
import type { Log } from "../../site/site.ts";
import type { Collection } from "../collection.ts";
import { run, sql } from "../read/sql.ts";
import { Refusal } from "../refusal.ts";
import type { Writer } from "../writer.ts";

const BEAT_MILLISECONDS = 2000;
/** How long an import may be silent: when another waits for it, and when no one does. */
const PATIENCE = { waiting: 10_000, idle: 60_000 };
const SWEEP_ROWS = 2000;

export class PendingImport implements Disposable {
  readonly id: bigint = crypto.getRandomValues(new BigUint64Array(1))[0] >> 1n;
  #timer?: ReturnType<typeof setInterval>;

  constructor(private readonly collection: Collection) {}

  get hasBegun(): boolean {
    return this.#timer !== undefined;
  }

  async begin(): Promise<void> {
    await this.collection.write(async ({ transaction: { session } }) => {
      const added = await session.query(
        "INSERT INTO topspin_imports (collection, id, beat) VALUES (?, ?, ?) " +
          "ON CONFLICT (collection) DO NOTHING RETURNING id",
        [this.collection.name, this.id, BigInt(Date.now())],
      );
      if (!added.length) throw busy();
    });
    // If a beat fails, so will the next batch, which reports it.
    const beat = () => this.collection.write((writer) => this.confirm(writer)).catch(() => {});
    this.#timer = setInterval(beat, BEAT_MILLISECONDS);
  }

  /** Each of its transactions starts with this. */
  async confirm({ transaction: { session } }: Writer): Promise<void> {
    const found = await session.query(
      "UPDATE topspin_imports SET beat = ? WHERE id = ? AND beat > 0 RETURNING id",
      [BigInt(Date.now()), this.id],
    );
    if (!found.length) throw new Refusal(409, "Nothing was imported. It stalled for too long");
  }

  publish(count: number): Promise<void> {
    return this.collection.write(async (writer) => {
      await this.confirm(writer);
      await forget(writer, this.id);
      writer.publish(count);
    });
  }

  /** Takes its rows out again, unless it was published. */
  withdraw(): Promise<void> {
    return sweep(this.collection, this.id);
  }

  [Symbol.dispose](): void {
    clearInterval(this.#timer);
  }
}

/** Clears away what a killed import has left. It refuses while another is under way. */
export async function makeWayForImport(collection: Collection): Promise<void> {
  let found = await pendingIn(collection);
  const [firstBeat, deadline] = [found?.beat, performance.now() + PATIENCE.waiting];
  while (found) {
    if (found.beat && found.beat !== firstBeat) throw busy();
    if (isSilent(found, PATIENCE.waiting) || performance.now() > deadline) {
      await sweep(collection, found.id, found.beat);
    } else await sleep(200);
    found = await pendingIn(collection);
  }
}

/** Hidden rows hold their keys, so a running portal must not wait for the next import to free them. */
export function sweepRegularly(collections: Collection[], log: Log): () => void {
  const look = async () => {
    const all = await collections[0].storage.database.query("SELECT * FROM topspin_imports");
    for (const found of all as unknown as Pending[]) {
      const collection = collections.find(({ name }) => name === found.collection);
      if (collection && isSilent(found, PATIENCE.idle)) {
        await sweep(collection, found.id, found.beat);
      }
    }
  };
  const report = (error: unknown) =>
    log({ level: "warning", message: `Cannot look for broken-off imports: ${error}` });
  const timer = setInterval(() => look().catch(report), PATIENCE.idle / 2);
  Deno.unrefTimer(timer);
  return () => clearInterval(timer);
}

interface Pending {
  collection: string;
  id: bigint;
  beat: bigint;
}

async function pendingIn({ name, storage }: Collection): Promise<Pending | undefined> {
  const [found] = await storage.database.query(
    "SELECT * FROM topspin_imports WHERE collection = ?",
    [name],
  );
  return found as unknown as Pending | undefined;
}

function isSilent({ beat }: Pending, milliseconds: number): boolean {
  return Date.now() - Number(beat) > milliseconds;
}

/** With `lastBeat`, it spares an import that has shown life since. Several may sweep at once. */
async function sweep(collection: Collection, id: bigint, lastBeat = 2n ** 62n): Promise<void> {
  let last: unknown;
  do {
    last = await collection.write(async (writer) => {
      const source = writer.transaction.whole(collection.model);
      const { session, from, key, table } = source;
      const givenUp = await session.query(
        "UPDATE topspin_imports SET beat = 0 WHERE id = ? AND beat <= ? RETURNING id",
        [id, lastBeat],
      );
      if (!givenUp.length) return undefined;
      const isLater = last === undefined ? sql`1 = 1` : sql`${key} > ${table.key.encode(last)}`;
      const rows = await run(
        session,
        sql`SELECT ${key} AS id FROM ${from} WHERE ${isLater} AND topspin_import = ${id} ORDER BY ${key} LIMIT ${SWEEP_ROWS}`,
      );
      const keys = rows.map((row) => table.key.decode(row.id));
      await (keys.length ? writer.discard(keys) : forget(writer, id));
      return keys.at(-1);
    });
    // Writers in other processes only get in between two transactions.
    if (last !== undefined) await sleep(25);
  } while (last !== undefined);
}

async function forget({ transaction: { session } }: Writer, id: bigint): Promise<void> {
  await session.query("DELETE FROM topspin_imports WHERE id = ?", [id]);
}

function busy(): Refusal {
  return new Refusal(409, "Another import into this collection is under way. Try again after it");
}

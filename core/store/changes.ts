import type { Database } from "./database.ts";
import { type Counters, readCounters } from "./tables/catalog.ts";

type Watcher = (counters: Map<string, Counters>) => void;

/** The shortest time between two looks, which gathers a burst of writes into one event. */
const PAUSE_MILLISECONDS = 100;
const RETRY_MILLISECONDS = 1000;

/**
 * Tells watchers the collections' revisions whenever they may have moved. Announcements carry nothing
 * and only prompt a look at the catalog, so one that is lost delays a change but cannot hide it.
 */
export class Changes {
  readonly #watchers = new Set<Watcher>();
  #isListening = false;
  #isLooking = false;
  #isStale = false;
  #poll?: ReturnType<typeof setTimeout>;

  constructor(private readonly database: Database) {}

  /** Calls `watcher` soon, and then after every change. Returns the way to stop. */
  watch(watcher: Watcher): () => void {
    if (!this.#isListening) this.database.listen(() => this.look());
    this.#isListening = true;
    this.#watchers.add(watcher);
    this.look();
    return () => {
      this.#watchers.delete(watcher);
      if (!this.#watchers.size) clearTimeout(this.#poll);
    };
  }

  look(): void {
    this.#isStale = true;
    if (!this.#isLooking && this.#watchers.size) this.#lookWhileStale();
  }

  async #lookWhileStale(): Promise<void> {
    this.#isLooking = true;
    clearTimeout(this.#poll);
    let counters: Map<string, Counters> | undefined;
    while (this.#isStale && this.#watchers.size) {
      this.#isStale = false;
      // An outage is reported by the requests that meet it; here it only means looking again.
      counters = await readCounters(this.database.query).catch(() => undefined);
      if (counters) { for (const watcher of this.#watchers) watcher(counters); }
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS));
    }
    this.#isLooking = false;
    const wait = counters ? this.database.pollMilliseconds : RETRY_MILLISECONDS;
    if (this.#watchers.size) this.#poll = setTimeout(() => this.look(), wait);
  }
}

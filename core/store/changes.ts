import { readRevisions } from "./catalog.ts";
import type { Database } from "./database.ts";

type Watcher = (revision: number) => void;

/** The shortest time between two looks, which gathers a burst of writes into one event. */
const PAUSE_MILLISECONDS = 100;
const RETRY_MILLISECONDS = 1000;

/**
 * Tells watchers a collection's revision whenever it may have moved. Announcements carry nothing
 * and only prompt a look at the catalog, so one that is lost delays a change but cannot hide it.
 */
export class Changes {
  readonly #watchers = new Map<Watcher, string>();
  #isListening = false;
  #isLooking = false;
  #isStale = false;
  #poll?: ReturnType<typeof setTimeout>;

  constructor(private readonly database: Database) {}

  /** Calls `watcher` soon, and then after every change. Returns the way to stop. */
  watch(collection: string, watcher: Watcher): () => void {
    if (!this.#isListening) this.database.listen(() => this.look());
    this.#isListening = true;
    this.#watchers.set(watcher, collection);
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
    let revisions: Map<string, number> | undefined;
    while (this.#isStale && this.#watchers.size) {
      this.#isStale = false;
      // An outage is reported by the requests that meet it; here it only means looking again.
      revisions = await readRevisions(this.database.query).catch(() => undefined);
      for (const [watcher, collection] of this.#watchers) {
        if (revisions?.has(collection)) watcher(revisions.get(collection)!);
      }
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS));
    }
    this.#isLooking = false;
    const wait = revisions ? this.database.pollMilliseconds : RETRY_MILLISECONDS;
    if (this.#watchers.size) this.#poll = setTimeout(() => this.look(), wait);
  }
}

import { setImmediate } from "node:timers/promises";

/** More pages at once would outlive the young heap, and keep the first of them waiting. */
const MAX_PAGES = 8;

/**
 * Starts together the pages that are asked for in one turn of the event loop. They then take each
 * step in turn, while its code is still in the processor's cache. No page waits for another to come.
 */
export class Cohort {
  #start?: Promise<void>;
  #size = 0;

  join(): Promise<void> {
    if (!this.#start || this.#size === MAX_PAGES) {
      this.#size = 0;
      this.#start = setImmediate().then(() => this.#start = undefined);
    }
    this.#size++;
    return this.#start;
  }
}

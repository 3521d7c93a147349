import { TimeLimitError } from "../database.ts";
import { Turns } from "./turns.ts";

const EXPRESS_MILLISECONDS = 200;

/**
 * Shares connections so that slow reads cannot take them all. When the ordinary ones are busy, a
 * read gets a short try in the express lane, and waits for an ordinary one only if it needs longer.
 */
export class Lanes {
  readonly #ordinary: Turns;
  readonly #express: Turns;

  constructor(connections: { ordinary: number; express: number }) {
    this.#ordinary = new Turns(connections.ordinary);
    this.#express = new Turns(connections.express);
  }

  /** `read` is told how long it may take, and throws a `TimeLimitError` after that. */
  async run<T>(limit: number, read: (milliseconds: number) => Promise<T>): Promise<T> {
    const deadline = Date.now() + limit;
    const readWithin = (most: number) => () => {
      const left = Math.min(most, deadline - Date.now());
      return left > 0 ? read(left) : Promise.reject(new TimeLimitError());
    };
    if (!this.#ordinary.isFree) {
      try {
        return await this.#express.take(readWithin(EXPRESS_MILLISECONDS));
      } catch (error) {
        if (!(error instanceof TimeLimitError)) throw error;
      }
    }
    return this.#ordinary.take(readWithin(limit));
  }
}

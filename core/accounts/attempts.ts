import type { Database } from "../store/database.ts";
import { dropExpired, keyOf, write } from "./tables.ts";

/** How long failed sign-ins count, from the first. */
export const WINDOW_MILLISECONDS = 10 * 60_000;

/** Tries at a name's password, on all instances. A name without an account is counted alike. */
export class Attempts {
  constructor(private readonly database: Database) {}

  /** Counts a try before it is made, so that many at once gain nothing. Gives the seconds to wait. */
  async take(name: string, limit: number): Promise<number> {
    await dropExpired(this.database, "topspin_attempts");
    const [{ attempts, expires }] = await write(
      this.database,
      "INSERT INTO topspin_attempts (name_key, attempts, expires) VALUES (?, 1, ?) " +
        "ON CONFLICT (name_key) DO UPDATE SET attempts = topspin_attempts.attempts + 1 " +
        "RETURNING attempts, expires",
      [keyOf(name), Date.now() + WINDOW_MILLISECONDS],
    );
    const seconds = Math.ceil((Number(expires) - Date.now()) / 1000);
    return Number(attempts) > limit ? Math.max(1, seconds) : 0;
  }

  async forget(name: string): Promise<void> {
    await write(this.database, "DELETE FROM topspin_attempts WHERE name_key = ?", [keyOf(name)]);
  }
}

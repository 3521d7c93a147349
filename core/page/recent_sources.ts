import type { User } from "../site/access.ts";
import { DERIVED_HEADER, FILE_HEADER } from "../wire/headers.ts";
import type { Reply } from "../wire/reply.ts";

/** As long as production trusts a look-up of a file. */
const FRESH_MILLISECONDS = 1000;
const MAX_CHARACTERS = 2_000_000;

/**
 * The layouts and definitions that the portal has just served to itself, from files or derived. They
 * depend on nothing but their path and the visitor, unless the site has routes of its own.
 */
export class RecentSources {
  readonly #replies = new Map<string, Reply>();
  #since = 0;
  #characters = 0;

  async get(name: string, user: User | undefined, load: () => Promise<Reply>): Promise<Reply> {
    const now = performance.now();
    if (now - this.#since > FRESH_MILLISECONDS) {
      this.#replies.clear();
      [this.#since, this.#characters] = [now, 0];
    }
    const key = JSON.stringify([name, user?.id, user?.roles]);
    const known = this.#replies.get(key);
    if (known) return known;
    const reply = await load();
    const isOwn = reply.headers.has(FILE_HEADER) || reply.headers.has(DERIVED_HEADER);
    const size = key.length + reply.text.length;
    if (
      isOwn && reply.status === 200 && !reply.redirectedTo &&
      this.#characters + size <= MAX_CHARACTERS
    ) {
      this.#replies.set(key, reply);
      this.#characters += size;
    }
    return reply;
  }
}

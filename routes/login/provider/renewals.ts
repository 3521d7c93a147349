import { isRefusal, type Provider, type Tokens } from "./provider.ts";

const SHARED_MILLISECONDS = 30_000;
const MAX_KEPT = 1000;

/**
 * Renews access tokens. A refresh token may be good for one use only, so the requests that a
 * browser sends before it has the new cookie all share one renewal.
 */
export class Renewals {
  readonly #recent = new Map<string, { at: number; tokens: Promise<Tokens | undefined> }>();

  constructor(private readonly provider: Provider) {}

  /** The tokens to go on with, or `undefined` when the visitor must sign in again. */
  current(tokens: Tokens): Tokens | Promise<Tokens | undefined> | undefined {
    const { refresh, renewAt = Infinity } = tokens;
    const now = Date.now();
    if (now < renewAt) return tokens;
    if (!refresh) return undefined;
    for (const [key, { at }] of this.#recent) {
      if (now - at < SHARED_MILLISECONDS && this.#recent.size < MAX_KEPT) break;
      this.#recent.delete(key);
    }
    const key = `${renewAt} ${refresh}`;
    if (!this.#recent.has(key)) {
      const renewed = this.provider.renew(refresh).catch((error) => {
        this.provider.report("renew a visitor's token", error);
        // An outage of the provider signs nobody out.
        return isRefusal(error) ? undefined : tokens;
      });
      this.#recent.set(key, { at: now, tokens: renewed });
    }
    return this.#recent.get(key)!.tokens;
  }
}

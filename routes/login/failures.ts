import { WINDOW_MILLISECONDS } from "../../core/accounts/attempts.ts";
import type { PortalContext } from "../context.ts";

export const MAX_ADDRESSES = 10_000;
export const TOO_MANY = "Too many failed sign-ins. Try again in a few minutes";

/** Failed sign-ins by address, for ten minutes from the first. The oldest make room for new ones. */
export class Failures {
  readonly #byAddress = new Map<string, { count: number; until: number }>();

  constructor(private readonly limit: number, private readonly now: () => number = Date.now) {}

  /** How long the address must wait; 0 if it may try. */
  secondsToWait(address: string): number {
    const { count = 0, until = 0 } = this.#byAddress.get(address) ?? {};
    return count < this.limit ? 0 : Math.max(0, Math.ceil((until - this.now()) / 1000));
  }

  add(address: string): void {
    const now = this.now();
    for (const [oldest, { until }] of this.#byAddress) {
      const isFull = this.#byAddress.size >= MAX_ADDRESSES && !this.#byAddress.has(address);
      if (until > now && !isFull) break;
      this.#byAddress.delete(oldest);
    }
    const entry = this.#byAddress.get(address) ?? { count: 0, until: now + WINDOW_MILLISECONDS };
    entry.count++;
    this.#byAddress.set(address, entry);
  }

  /** For a try that was counted before it was made, and turned out well. */
  takeBack(address: string): void {
    const entry = this.#byAddress.get(address);
    if (entry && --entry.count === 0) this.#byAddress.delete(address);
  }
}

/** Who is asking. Of a header, only the last entry is the proxy's own word. */
export function addressOf(c: PortalContext, header?: string): string {
  const forwarded = header && c.req.header(header)?.split(",").at(-1)?.trim();
  const peer = c.env?.remoteAddr;
  return networkOf(forwarded || (peer && "hostname" in peer ? peer.hostname : ""));
}

/** With IPv6, one visitor has a whole /64. */
function networkOf(address: string): string {
  const short = address.includes(".") ? undefined : URL.parse(`http://[${address}]`)?.hostname;
  if (!short) return address.slice(0, 64);
  const [head, tail = []] = short.slice(1, -1).split("::").map((half) => half.match(/\w+/g) ?? []);
  return [...head, ...Array(8 - head.length - tail.length).fill(0), ...tail].slice(0, 4).join(":");
}

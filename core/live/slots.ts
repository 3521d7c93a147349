// Over HTTP/1.1 a browser has six connections to a host, for all its windows together, and a stream
// holds one for good. So the windows share a few slots, which they lease in local storage.

const SLOTS = ["topspin-live-1", "topspin-live-2", "topspin-live-3"];
/** A window that has crashed gives its slots up after this long. */
const LEASE_MILLISECONDS = 6000;

const WINDOW_ID = Math.random().toString(36).slice(2);

/** Leases up to `wanted` streams, or renews their leases, and gives back any beyond that. */
export function leaseStreams(wanted: number): number {
  if (sharesOneConnection()) return wanted;
  let leased = 0;
  try {
    for (const slot of SLOTS) {
      const [holder, until] = localStorage.getItem(slot)?.split(" ") ?? [];
      if (holder !== WINDOW_ID && Number(until) > Date.now()) continue;
      if (leased < wanted) {
        localStorage.setItem(slot, `${WINDOW_ID} ${Date.now() + LEASE_MILLISECONDS}`);
        leased++;
      } else localStorage.removeItem(slot);
    }
  } catch { /* Without storage this window cannot know of the others, so it takes no stream. */ }
  return leased;
}

function sharesOneConnection(): boolean {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceResourceTiming[];
  return /^h[23]/.test(navigation?.nextHopProtocol);
}

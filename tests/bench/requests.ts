import { TOP_ROW } from "./people.ts";

/** The reply's text. A fast failure must not pass for a fast page, so it must hold `expected`. */
export async function get(url, expected = TOP_ROW.unsorted) {
  const reply = await fetch(url, { headers: { "accept-encoding": "gzip" } });
  const text = await reply.text();
  if (reply.ok && text.includes(expected)) return text;
  throw new Error(`Found no "${expected}" at ${url}, which answered ${reply.status}`);
}

export async function timeOf(url, expected) {
  const began = performance.now();
  await get(url, expected);
  return performance.now() - began;
}

const CONNECTIONS = 8;

/** `url` may be a function that gives the next one. */
export async function load(url, requests, expected?) {
  await Promise.all(Array.from({ length: CONNECTIONS }, async () => {
    while (requests-- > 0) await get(typeof url === "function" ? url() : url, expected);
  }));
}

const ROUNDS = 10;

/**
 * For each of the named runs: its replies for each second of its server's CPU time, after as many to
 * warm it up. They take turns, because a shared machine changes its speed from minute to minute.
 */
export async function perCpuSecond(runs) {
  const named = Object.entries(runs).map(([name, run]) => ({ name, requests: 2000, ...run }));
  for (const { url, requests, expected } of named) await load(url, requests, expected);
  const before = named.map(({ server }) => server.cpuSeconds());
  for (let round = 0; round < ROUNDS; round++) {
    for (const { url, requests, expected } of named) await load(url, requests / ROUNDS, expected);
  }
  return Object.fromEntries(
    named.map(({ name, server, requests }, index) => [
      name,
      requests / (server.cpuSeconds() - before[index]),
    ]),
  );
}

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

/** Replies for each second of the server's CPU time, after as many to warm it up. */
export async function perCpuSecond(server, url, expected?, requests = 2000) {
  await load(url, requests, expected);
  const before = server.cpuSeconds();
  await load(url, requests, expected);
  return requests / (server.cpuSeconds() - before);
}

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

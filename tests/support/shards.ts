// Deno gives each test file an isolate of its own, in which Topspin, Playwright and Chromium would
// all start anew. So a whole run is a few shards, each of which imports its share of the files.

import { globSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, assertLess, describe, it } from "./std.ts";

const TESTS = join(import.meta.dirname, "..");
export const SHARDS = globSync(join(TESTS, "shards", "*.ts")).sort();

/** Set while this isolate is a shard. */
let closers;

export async function declareShard({ filename }) {
  closers = new Set();
  const files = globSync("**/*_test.{ts,tsx}", { cwd: TESTS, exclude: ["real", "bench/.work"] })
    .sort().filter((_, index) => SHARDS[index % SHARDS.length] === filename);
  for (const file of files) await import(pathToFileURL(join(TESTS, file)).href);
  describe(`shard ${SHARDS.indexOf(filename) + 1}`, () => {
    afterAll(() => Promise.all([...closers].map((close) => close())));
    it("has found files to run", () => assertLess(0, files.length));
  });
}

/** Something with a `close`, which a suite takes and releases. A shard keeps it to its end. */
export function sharedBetweenSuites(start) {
  let started;
  async function close() {
    const closing = started;
    started = undefined;
    await (await closing)?.close();
  }
  return {
    take: () => started ??= start(),
    release: () => closers ? void closers.add(close) : close(),
  };
}

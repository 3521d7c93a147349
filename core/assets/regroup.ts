// The bundler makes a chunk for each set of files that import it, those loaded on demand included.
// Every lazy feature would so split the code of its island further, and small chunks compress badly.
// So each script is made to import what is loaded before it anyway, and all is bundled once more.

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix, relative, sep } from "node:path";
import { runBundler } from "./bundler.ts";

const STATIC_IMPORT = /(?:from|import)\s*"(\.\.?\/[^"]+\.js)"/g;
const DYNAMIC_IMPORT = /import\("(\.\.?\/[^"]+\.js)"\)/g;
/** Each pass adds a hash to a name, and the second will do. */
const FIRST_HASH = /-[A-Z\d]{8}(?=-[A-Z\d]{8}\.js)/g;

/** Scripts by their path below the bundler's output folder. */
export type Scripts = Map<string, string>;

/**
 * `client` is the entry that loads the others. The code of those in `joinable` joins the chunk that
 * it shares with its features, so it must not `await` at its top level. The bundler reads files, so
 * it works below `scratch`.
 */
export async function regroup(
  scripts: Scripts,
  client: string,
  entries: string[],
  joinable: string[],
  scratch: string,
): Promise<Scripts> {
  mkdirSync(scratch, { recursive: true });
  const folder = mkdtempSync(join(scratch, "topspin-"));
  try {
    const loaded = loadedBefore(scripts, client, entries, joinable);
    for (const [path, text] of scripts) {
      const imports = [...loaded.get(path) ?? []]
        .map((chunk) => `import"./${posix.relative(posix.dirname(path), chunk)}";`);
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), imports.join("") + text);
    }
    const outputDir = join(folder, "regrouped");
    const { errors, outputFiles = [] } = await runBundler({
      entrypoints: entries.map((path) => join(folder, path)),
      outputDir,
      write: false,
      platform: "browser",
      format: "esm",
      minify: true,
      codeSplitting: true,
    });
    if (errors.length) throw new Error(`Cannot regroup the bundle: ${errors[0].text}`);
    return new Map(outputFiles.map((file) => [
      relative(outputDir, file.path).replaceAll(sep, "/").replace(FIRST_HASH, ""),
      file.text().replace(FIRST_HASH, ""),
    ]));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** For each script that is loaded on demand, the chunks that are there whoever asks for it. */
function loadedBefore(
  scripts: Scripts,
  client: string,
  entries: string[],
  joinable: string[],
): Map<string, Set<string>> {
  const importsOf = (path: string, pattern: RegExp) =>
    [...scripts.get(path)!.matchAll(pattern)]
      .map(([, target]) => posix.join(posix.dirname(path), target))
      .filter((target) => scripts.has(target));
  const loaded = new Map([[client, new Set<string>()]]);
  const queue = [client];
  for (const path of queue) {
    const own = new Set([path]);
    for (const file of own) importsOf(file, STATIC_IMPORT).forEach((chunk) => own.add(chunk));
    const asked = [...own].flatMap((file) => importsOf(file, DYNAMIC_IMPORT));
    if (!joinable.includes(path)) own.delete(path);
    const present = own.union(loaded.get(path)!);
    for (const next of path === client ? [...asked, ...entries] : asked) {
      const before = loaded.get(next);
      const after = before?.intersection(present) ?? present;
      if (after.size === before?.size) continue;
      loaded.set(next, after);
      queue.push(next);
    }
  }
  return loaded;
}

// Loading some hundred files one by one is most of a server's start, so a build joins them.

import { existsSync, rmSync } from "node:fs";
import { basename, join, relative, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { hashOfFiles } from "../../core/assets/built.ts";
import { runBundler } from "../../core/assets/bundler.ts";
import { filesReachedFrom, type ReachedFile, withoutComments } from "../../core/assets/imports.ts";
import { ENDING, homeURL } from "../../core/home.ts";
import { builtInModules } from "../../modules/built_in.ts";
import { ENTRY, FOLDER } from "./launch.ts";
import { filesImportedAt } from "./run.ts";

const RUNNER = fileURLToPath(homeURL(`cli/built_server/run${ENDING}`));
/** Every start needs these, and a second copy does no harm. One of Preact would break its hooks. */
const JOINED_PACKAGES = /^(zod|hono|jsonc-parser|fastest-levenshtein)($|\/)/;
/** It would mean something else in another file. */
const TIED_TO_ITS_FILE = /\bimport\.meta\b|(?<![.\w])import\((?!\s*["'][^"']+["']\s*\))/;

/** Writes the site's server as a few files, or else says why it cannot. */
export async function buildServer(root: string): Promise<string | undefined> {
  const folder = join(root, FOLDER);
  rmSync(folder, { recursive: true, force: true });
  if (ENDING !== ".ts") return "Topspin is installed as a package";
  const files = filesImportedAt(root);
  const missing = files.find((path) => !existsSync(path));
  if (missing) return `${relative(root, missing)} is missing`;
  const reached = [...filesReachedFrom([RUNNER, ...files], "server")];
  const obstacle = obstacleIn(reached, root);
  if (obstacle) return obstacle;

  const entry = join(folder, "main.ts");
  Deno.mkdirSync(folder, { recursive: true });
  Deno.writeTextFileSync(entry, entryCode(root, files, reached.map(pathOf)));
  // A file that is missing is the bundler's to report.
  const packages = ["preact", ...reached.flatMap(({ packages }) => packages)]
    .filter((name) => !name.startsWith("."));
  const { errors, outputFiles = [] } = await runBundler({
    entrypoints: [entry],
    external: [...new Set(packages)].filter((name) => !JOINED_PACKAGES.test(name)),
    outputDir: folder,
    write: false,
    platform: "deno",
    format: "esm",
    codeSplitting: true,
  }).finally(() => Deno.removeSync(entry));
  if (errors.length) return errors[0].text;
  const home = slashed(relative(folder, fileURLToPath(homeURL(`core/home${ENDING}`))));
  // The entry comes last, so that a build that breaks off leaves none.
  const isEntry = ({ path }: { path: string }) => Number(basename(path) === ENTRY);
  for (const file of outputFiles.toSorted((a, b) => isEntry(a) - isEntry(b))) {
    Deno.writeTextFileSync(file.path, moved(file.text(), home));
  }
}

/** What in the site's own code would not work from a build. */
function obstacleIn(reached: ReachedFile[], root: string): string | undefined {
  const pathsFrom = (entries: string[]) => [...filesReachedFrom(entries, "server")].map(pathOf);
  const builtIn = builtInModules().flatMap(({ module, island }) => [module ?? [], island ?? []]);
  const topspin = new Set(pathsFrom([RUNNER, ...builtIn.flat()]));
  const own = reached.filter((file) => !topspin.has(pathOf(file)));
  const tied = own.find(({ source }) => TIED_TO_ITS_FILE.test(withoutComments(source)));
  if (tied) return `${relative(root, pathOf(tied))} uses import.meta or a computed import()`;
  const ofEntryPoint = pathsFrom([fileURLToPath(Deno.mainModule)]);
  const shared = own.map(pathOf).find((path) => ofEntryPoint.includes(path));
  return shared && `${relative(root, shared)} is also imported by the entry point`;
}

function entryCode(root: string, files: string[], inputs: string[]): string {
  const named = (path: string) => JSON.stringify(relative(root, path));
  const specifier = (path: string) => JSON.stringify(pathToFileURL(path).href);
  return `import { runBuilt } from ${specifier(RUNNER)};
    const build = {
      sources: "${hashOfFiles(inputs)}",
      inputs: [${inputs.map(named)}],
      files: { ${files.map((path) => `${named(path)}: () => import(${specifier(path)})`)} },
    };
    export default (launch) => runBuilt(build, launch);`;
}

/** A chunk that finds Topspin's files, and that hides the other chunks as `importUnseen` does. */
function moved(code: string, home: string): string {
  const here = `new URL(${JSON.stringify(home)}, import.meta.url).href`;
  return code.replace(/(?<=\bHERE = )import\.meta\.url/, () => here)
    .replace(/\bimport\(("\.\/[^"]+\.js")\)/g, "import(String($1))");
}

function pathOf({ chain }: ReachedFile): string {
  return chain.at(-1)!;
}

function slashed(path: string): string {
  return path.split(sep).map(encodeURIComponent).join("/");
}

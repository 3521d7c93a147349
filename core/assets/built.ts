import { createHash } from "node:crypto";
import { existsSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, resolve } from "node:path";
import { SetupError } from "../config/problem.ts";
import type { ModuleFiles } from "../modules/find.ts";
import type { Site } from "../site/site.ts";
import { Assets, type Manifest } from "./assets.ts";
import { bundleAssets, entriesOf } from "./bundle.ts";
import { compress, ENCODINGS } from "./compress.ts";
import { filesReachedFrom } from "./imports.ts";

/** A folder of its own below `dist/`, since each build replaces all of it. */
const FOLDER = join("dist", "assets");
const INDEX = "manifest.json";

interface Index {
  /** A hash of all that the assets were made from. */
  sources: string;
  /** Those files, from the site's root. Reading them is quicker than following their imports. */
  inputs?: string[];
  files: string[];
  manifest: Manifest;
}

export function isBuilt(root: string): boolean {
  return existsSync(join(root, FOLDER, INDEX));
}

/** Writes every asset, plain and compressed, and the index by which a server finds them. */
export async function buildAssets(
  modules: readonly ModuleFiles[],
  root: string,
): Promise<{ folder: string; count: number }> {
  const assets = await bundleAssets(modules, root, join(root, "dist"));
  const files = new Map(assets.files);
  for (const [name, bytes] of assets.files) {
    for (const encoding of ENCODINGS) files.set(`${name}.${encoding}`, compress(bytes, encoding));
  }
  const folder = join(root, FOLDER);
  if (existsSync(folder) && !isBuilt(root) && [...Deno.readDirSync(folder)].length) {
    throw new SetupError(`Cannot build into ${folder}: it holds files that are not from a build`);
  }
  rmSync(folder, { recursive: true, force: true });
  Deno.mkdirSync(folder, { recursive: true });
  const { manifest } = assets;
  const inputs = inputsOf(modules);
  const index: Index = {
    sources: hashOfSources(modules, inputs),
    inputs: inputs.map((path) => relative(root, path)),
    files: [...files.keys()],
    manifest,
  };
  // The index comes first, so that the next build knows a half-written folder as its own.
  Deno.writeTextFileSync(join(folder, INDEX), JSON.stringify(index, null, 2));
  for (const [name, bytes] of files) Deno.writeFileSync(join(folder, name), bytes);
  return { folder, count: assets.files.size };
}

/** The built assets in production, if they are current; else freshly bundled ones. */
export async function loadAssets(modules: readonly ModuleFiles[], site: Site): Promise<Assets> {
  const { root, development, log } = site;
  if (development) return await bundleAssets(modules, root);
  if (!isBuilt(root)) return await bundleAssets(modules, root, scratchFolder());
  const built = readBuilt(root, modules);
  if (built) return built;
  // Old scripts would not fit the markup that the new islands render on the server.
  log({ level: "warning", message: "Found an outdated build in dist/; run `deno task build`" });
  return await bundleAssets(modules, root, scratchFolder());
}

/** A site's `start` may write only its data, and must not stop to ask for more. */
function scratchFolder(): string | undefined {
  const isGranted = (name: "write" | "env") =>
    Deno.permissions.querySync({ name }).state === "granted";
  return isGranted("write") && isGranted("env") ? tmpdir() : undefined;
}

function readBuilt(root: string, modules: readonly ModuleFiles[]): Assets | undefined {
  const folder = join(root, FOLDER);
  try {
    const index: Index = JSON.parse(Deno.readTextFileSync(join(folder, INDEX)));
    if (!isCurrent(index, root, modules)) return undefined;
    const files = index.files.map((name) => [name, Deno.readFileSync(join(folder, name))] as const);
    return new Assets(index.manifest, new Map(files));
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof Deno.errors.NotFound) return undefined;
    throw error;
  }
}

function isCurrent(
  { sources, inputs = [] }: Index,
  root: string,
  modules: readonly ModuleFiles[],
): boolean {
  const paths = inputs.map((input) => resolve(root, input));
  const isInPlace = Object.values(entriesOf(modules)).flat().every((entry) =>
    paths.includes(entry)
  );
  return sources === hashOfSources(modules, isInPlace ? paths : inputsOf(modules));
}

function inputsOf(modules: readonly ModuleFiles[]): string[] {
  const entries = Object.values(entriesOf(modules)).flat();
  return [...filesReachedFrom(entries)].map(({ chain }) => chain.at(-1)!);
}

/** Contents only: a build is often made in one folder and served from another. */
export function hashOfSources(modules: readonly ModuleFiles[], inputs = inputsOf(modules)): string {
  return hashOfFiles(inputs, modules.map(({ type }) => type));
}

export function hashOfFiles(paths: string[], more: string[] = []): string {
  const hash = createHash("sha256").update(more.join());
  for (const path of paths) hash.update(Deno.readFileSync(path));
  return hash.digest("hex");
}

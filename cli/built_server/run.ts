// The first code of a built server: it starts only if nothing that it was made from has changed.

import { resolve } from "node:path";
import { hashOfFiles } from "../../core/assets/built.ts";
import { homeURL } from "../../core/home.ts";
import { bundledFiles } from "../../core/modules/import_file.ts";
import { settingsSource } from "../../core/site/site.ts";
import { valueAt } from "../../core/data/values.ts";
import { modulesOf } from "../../modules/built_in.ts";
import { runCommand } from "../run.ts";
import { start } from "../start.ts";
import type { Launch } from "./launch.ts";

/** Paths are from the site's root. */
export interface Build {
  /** A hash of `inputs`. */
  sources: string;
  inputs: string[];
  files: Record<string, () => Promise<unknown>>;
}

/** The files that a server imports by their paths. */
export function filesImportedAt(root: string): string[] {
  const routes = valueAt(settingsSource(root).value, "server");
  return [
    ...modulesOf(root).flatMap(({ module, island }) => [module ?? [], island ?? []].flat()),
    ...typeof routes === "string" ? [resolve(root, routes.trim())] : [],
  ];
}

export async function runBuilt(build: Build, { args, site, root, home }: Launch): Promise<boolean> {
  for (const [path, load] of Object.entries(build.files)) {
    bundledFiles.set(resolve(root, path), load);
  }
  if (home !== homeURL().href || !isCurrent(build, root)) return false;
  await runCommand("start", () => start, args, site);
  return true;
}

function isCurrent({ sources, inputs }: Build, root: string): boolean {
  try {
    // A file from outside the build would bring a second Topspin with it.
    return filesImportedAt(root).every((path) => bundledFiles.has(path)) &&
      sources === hashOfFiles(inputs.map((path) => `${root}/${path}`));
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return false;
    throw error;
  }
}

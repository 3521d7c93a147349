// Bundling is most of a portal's start. Test files run apart, so they share its result on the disk.

import { createHash } from "node:crypto";
import { existsSync, globSync, mkdirSync, renameSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { Assets } from "../../core/assets/assets.ts";
import { hashOfSources, isBuilt, loadAssets } from "../../core/assets/built.ts";
import { PROJECT } from "./cli.ts";

const FOLDER = join(tmpdir(), `topspin-test-bundles-${process.getuid?.() ?? ""}`);
const TOOLS = globSync("{deno.json,deno.lock,core/assets/*.ts}", { cwd: PROJECT }).sort()
  .map((name) => Deno.readTextFileSync(join(PROJECT, name))).join() + Deno.version.deno;

const known = new Map();

export function sharedAssets(modules, site) {
  if (isBuilt(site.root)) return loadAssets(modules, site);
  const ownCode = globSync("{demo,islands,modules}/**/*.*", { cwd: site.root }).sort()
    .map((name) => name + Deno.readTextFileSync(join(site.root, name))).join() + site.development;
  if (!known.has(ownCode)) known.set(ownCode, fromDisk(modules, site));
  return known.get(ownCode);
}

async function fromDisk(modules, site) {
  const inputs = TOOLS + hashOfSources(modules) + site.development;
  const file = join(FOLDER, createHash("sha256").update(inputs).digest("hex"));
  if (existsSync(file)) return new Assets(...deserialize(Deno.readFileSync(file)));
  const assets = await loadAssets(modules, site);
  const partial = `${file}.${crypto.randomUUID()}`;
  mkdirSync(FOLDER, { recursive: true });
  Deno.writeFileSync(partial, serialize([assets.manifest, assets.files]));
  renameSync(partial, file);
  return assets;
}

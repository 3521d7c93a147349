// A site carries its own copy of Topspin, so that it deploys as it is and needs no registry for it.

import { copyFileSync, cpSync, existsSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { join, parse } from "node:path";
import { fileURLToPath } from "node:url";
import { applyEdits, modify } from "jsonc-parser";
import { SetupError } from "../core/config/problem.ts";
import { homeURL } from "../core/home.ts";
import { findModules } from "../core/modules/find.ts";
import { builtInModules } from "../modules/built_in.ts";

export const FRAMEWORK: string = fileURLToPath(homeURL());
const VENDOR = "vendor/topspin";

/** What the framework runs from, named from its root. The demo, the tests and a clone's own types are left out. */
export function frameworkParts(): string[] {
  const builtIn = builtInModules().map(({ type }) => type);
  const own = findModules(FRAMEWORK).map(({ type }) => type)
    .filter((type) => !builtIn.includes(type));
  const ofModules = ["modules", "islands"].flatMap((folder) =>
    readdirSync(join(FRAMEWORK, folder)).filter((name) => !own.includes(parse(name).name))
      .map((name) => `${folder}/${name}`)
  );
  return [
    ...["cli", "core", "routes", "schemas", "templates", "static/styles", "static/topspin.css"],
    ...["mod.ts", "mod.js", "mod.d.ts", "LICENSE", "imports.json", "deno.lock", ...ofModules],
  ].filter((part) => existsSync(join(FRAMEWORK, part)));
}

/** The framework's import map. A copy has it in `imports.json`, as it is not a project itself. */
export function frameworkImports(): Record<string, string> {
  const file = ["imports.json", "deno.json"].map((name) => join(FRAMEWORK, name)).find(existsSync);
  return JSON.parse(Deno.readTextFileSync(file!)).imports;
}

export function writeImports(copy: string, imports: Record<string, string>): void {
  Deno.writeTextFileSync(join(copy, "imports.json"), JSON.stringify({ imports }, null, 2) + "\n");
}

/** Copies the running framework into `site`, and points the site's `deno.json` at the copy. */
export function vendorInto(site: string): void {
  const copy = join(site, VENDOR);
  if (existsSync(copy) && realpathSync(copy) === realpathSync(FRAMEWORK)) {
    throw new SetupError("Cannot replace Topspin with itself: run init from the newer version");
  }
  rmSync(copy, { recursive: true, force: true });
  for (const part of frameworkParts()) {
    cpSync(join(FRAMEWORK, part), join(copy, part), { recursive: true });
  }
  const imports = frameworkImports();
  writeImports(copy, imports);

  let config = Deno.readTextFileSync(join(site, "deno.json"));
  const formattingOptions = { insertSpaces: true, tabSize: 2 };
  for (const [name, target] of Object.entries(imports)) {
    const fromSite = target.replace(/^\.\//, `./${VENDOR}/`);
    config = applyEdits(config, modify(config, ["imports", name], fromSite, { formattingOptions }));
  }
  Deno.writeTextFileSync(join(site, "deno.json"), config);
  // A new site starts on the versions that the framework was tested with.
  const lock = join(site, "deno.lock");
  if (!existsSync(lock)) copyFileSync(join(FRAMEWORK, "deno.lock"), lock);
}

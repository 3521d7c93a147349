import { cpSync, existsSync, readdirSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { SetupError } from "../core/config/problem.ts";
import { fromCaller } from "./arguments.ts";
import type { Command } from "./command.ts";
import { FRAMEWORK, vendorInto } from "./vendor.ts";

const TEMPLATE = join(FRAMEWORK, "templates", "site");
const IGNORED_BY_GIT = ["/data/", "/dist/", "node_modules/", ".env"];

export const init: Command = {
  summary: "Makes a small working site in a new or empty folder, with its own copy of Topspin.",
  operands: ["DIR"],
  flags: { upgrade: { help: "In a site made earlier, replace only its copy of Topspin" } },
  run({ operands: [name], flags }) {
    const folder = fromCaller(name);
    if (flags.upgrade !== undefined) upgrade(folder, name);
    else create(folder, name);
  },
};

function create(folder: string, name: string): void {
  if (existsSync(folder) && !isEmptyFolder(folder)) {
    throw new SetupError(`Cannot make a site in "${name}": wanted a new or empty folder`);
  }
  cpSync(TEMPLATE, folder, { recursive: true });
  // Under their own names, Deno, git and npm would obey these files in the template's folder.
  Deno.renameSync(join(folder, "_deno.json"), join(folder, "deno.json"));
  Deno.writeTextFileSync(join(folder, ".gitignore"), IGNORED_BY_GIT.join("\n") + "\n");
  vendorInto(folder);
  const way = relative(fromCaller("."), folder);
  const steps = [...way ? [`cd ${/\s/.test(way) ? `"${way}"` : way}`] : [], "deno task dev"];
  console.log(`Made a site. Run it with:\n\n  ${steps.join("\n  ")}\n`);
}

function upgrade(folder: string, name: string): void {
  if (!["deno.json", "vendor/topspin"].every((part) => existsSync(join(folder, part)))) {
    throw new SetupError(`Cannot upgrade "${name}": wanted a site that init has made`);
  }
  vendorInto(folder);
  console.log("Replaced vendor/topspin and its imports. Run `deno install` in the site");
}

function isEmptyFolder(path: string): boolean {
  return statSync(path).isDirectory() &&
    readdirSync(path).every((name) => name === ".git" || name === ".DS_Store");
}

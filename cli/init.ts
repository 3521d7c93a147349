import { cpSync, existsSync, readdirSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { SetupError } from "../core/config/problem.ts";
import { fromCaller } from "./arguments.ts";
import type { Command, Invocation } from "./command.ts";
import { addSource, SOURCE_FLAGS } from "./sources/add_source.ts";
import { report } from "./sources/report.ts";
import { STAGE, writeStaged } from "./sources/staging.ts";
import { FRAMEWORK, vendorInto } from "./vendor.ts";

const TEMPLATE = join(FRAMEWORK, "templates", "site");
/** The template without its example. */
const BARE_SITE = ["_deno.json", "main.ts", "site.json"];
const IGNORED_BY_GIT = ["/data/", "/dist/", "node_modules/", ".env", "*.topspin"];

export const init: Command = {
  summary: "Makes a small working site in a new or empty folder, with its own copy of Topspin.",
  operands: ["DIR"],
  flags: {
    from: {
      value: "SOURCE",
      help: "A CSV, JSON or SQLite file, a folder of them, or an OpenAPI document",
    },
    ...SOURCE_FLAGS,
    upgrade: { help: "In a site made earlier, replace only its copy of Topspin" },
  },
  async run({ operands: [name], flags }) {
    const folder = fromCaller(name);
    const stray = Object.keys(SOURCE_FLAGS).find((flag) => flag in flags);
    if (stray && !flags.from) throw new SetupError(`Cannot use --${stray} without --from`);
    if (flags.upgrade === undefined) await create(folder, name, flags);
    else if (flags.from) throw new SetupError("Cannot use --from with --upgrade: use `add`");
    else upgrade(folder, name);
  },
};

async function create(folder: string, name: string, flags: Invocation["flags"]): Promise<void> {
  if (existsSync(folder) && !isEmptyFolder(folder)) {
    throw new SetupError(`Cannot make a site in "${name}": wanted a new or empty folder`);
  }
  const generated = await writeStaged(folder, (stage) => {
    for (const part of flags.from ? BARE_SITE : readdirSync(TEMPLATE)) {
      cpSync(join(TEMPLATE, part), join(stage, part), { recursive: true });
    }
    // Under their own names, Deno, git and npm would obey these files in the template's folder.
    Deno.renameSync(join(stage, "_deno.json"), join(stage, "deno.json"));
    Deno.writeTextFileSync(join(stage, ".gitignore"), IGNORED_BY_GIT.join("\n") + "\n");
    vendorInto(stage);
    return flags.from ? addSource(flags.from, flags, { site: stage, stage }) : undefined;
  });
  const way = relative(fromCaller("."), folder);
  const steps = [
    ...way ? [`cd ${/\s/.test(way) ? `"${way}"` : way}`] : [],
    ...generated?.next ?? [],
    "deno task dev",
  ];
  if (generated) console.log(report(generated, steps));
  else console.log(`Made a site. Run it with:\n\n  ${steps.join("\n  ")}\n`);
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
    readdirSync(path).every((name) => [".git", ".DS_Store", STAGE].includes(name));
}

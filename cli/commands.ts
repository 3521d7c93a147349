import { SetupError } from "../core/config/problem.ts";
import { didYouMean } from "../core/config/suggest.ts";
import { own } from "../core/data/values.ts";
import type { Command } from "./command.ts";
import { runCommand } from "./run.ts";

/** None waits for the code of the others. */
const COMMANDS: Record<string, () => Promise<Command>> = {
  start: async () => (await import("./start.ts")).start,
  dev: async () => (await import("./dev/mod.ts")).dev,
  validate: async () => (await import("./validate.ts")).validate,
  build: async () => (await import("./build.ts")).build,
  init: async () => (await import("./init.ts")).init,
  add: async () => (await import("./add.ts")).add,
  import: async () => (await import("./import.ts")).importRows,
  user: async () => (await import("./user.ts")).user,
  backup: async () => (await import("./backup.ts")).backup,
  restore: async () => (await import("./backup.ts")).restore,
};

export function runNamed(name: string, args: string[], site: string): Promise<void> {
  const refuse = () => {
    throw new SetupError(`There is no command "${name}"${didYouMean(name, Object.keys(COMMANDS))}`);
  };
  return runCommand(name, own(COMMANDS, name) ?? refuse, args, site);
}

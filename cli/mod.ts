import { ConfigError, SetupError } from "../core/config/problem.ts";
import { didYouMean } from "../core/config/suggest.ts";
import { own } from "../core/data/values.ts";
import { helpFor, readArguments } from "./arguments.ts";
import type { Command } from "./command.ts";
import { start } from "./start.ts";

/** A server is started often, and must not wait for the code of the other commands. */
const COMMANDS: Record<string, () => Command | Promise<Command>> = {
  start: () => start,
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

/**
 * Runs a command such as `start --port 80` on the site in the folder `site`, and sets the exit code.
 * With no command it starts the server, which is how a hosting platform runs an entry point.
 */
export async function runCli(args: string[], site: string): Promise<void> {
  const [name, ...rest] = !args.length || args[0].startsWith("-") ? ["start", ...args] : args;
  try {
    const command = await own(COMMANDS, name)?.();
    if (!command) {
      throw new SetupError(
        `There is no command "${name}"${didYouMean(name, Object.keys(COMMANDS))}`,
      );
    }
    if (rest.includes("--help") || rest.includes("-h")) console.log(helpFor(name, command));
    else Deno.exitCode = await command.run(readArguments(command, rest, site)) ?? 0;
  } catch (error) {
    if (error instanceof SetupError || error instanceof ConfigError) console.error(error.message);
    else if (isRefusedBySystem(error)) console.error(`Cannot run ${name}: ${error.message}`);
    else throw error;
    Deno.exitCode = 1;
  }
}

/** A folder that is a file, is read-only or is full: the user's to mend, and no use for a stack. */
function isRefusedBySystem(error: unknown): error is Error {
  return error instanceof Deno.errors.NotCapable ||
    (error instanceof Error && /^E[A-Z]+$/.test(String(Reflect.get(error, "code"))));
}

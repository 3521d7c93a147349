import { ConfigError, SetupError } from "../core/config/problem.ts";
import { helpFor, readArguments } from "./arguments.ts";
import type { Command } from "./command.ts";

/** Runs a command, prints what the user must mend, and sets the exit code. */
export async function runCommand(
  name: string,
  load: () => Command | Promise<Command>,
  args: string[],
  site: string,
): Promise<void> {
  try {
    const command = await load();
    if (args.includes("--help") || args.includes("-h")) console.log(helpFor(name, command));
    else Deno.exitCode = await command.run(readArguments(command, args, site)) ?? 0;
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

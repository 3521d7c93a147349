import { importUnseen } from "../core/home.ts";
import { launchBuilt } from "./built_server/launch.ts";

/**
 * Runs a command such as `start --port 80` on the site in the folder `site`, and sets the exit code.
 * With no command it starts the server, which is how a hosting platform runs an entry point.
 */
export async function runCli(args: string[], site: string): Promise<void> {
  const [name, ...rest] = !args.length || args[0].startsWith("-") ? ["start", ...args] : args;
  if (name === "start" && await launchBuilt(rest, site)) return;
  const { runNamed } = await importUnseen<typeof import("./commands.ts")>("cli/commands");
  await runNamed(name, rest, site);
}

import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";

/** It is all that a killed command leaves, and the next one clears it away. */
export const STAGE = ".topspin-stage";

/** Lets `fill` write to a folder of its own, and moves that into `site` only if it succeeds. */
export async function writeStaged<Result>(
  site: string,
  fill: (stage: string) => Result | Promise<Result>,
): Promise<Result> {
  const stage = join(site, STAGE);
  const made = mkdirSync(site, { recursive: true });
  const remove = (path: string) => rmSync(path, { recursive: true, force: true });
  const interrupt = () => {
    remove(made ?? stage);
    Deno.exit(130);
  };
  remove(stage);
  Deno.addSignalListener("SIGINT", interrupt);
  try {
    mkdirSync(stage);
    const result = await fill(stage);
    moveInto(site, stage);
    remove(stage);
    return result;
  } catch (error) {
    remove(made ?? stage);
    throw error;
  } finally {
    Deno.removeSignalListener("SIGINT", interrupt);
  }
}

function moveInto(target: string, source: string): void {
  for (const name of readdirSync(source)) {
    const [from, to] = [join(source, name), join(target, name)];
    if (existsSync(to) && statSync(to).isDirectory()) moveInto(to, from);
    else renameSync(from, to);
  }
}

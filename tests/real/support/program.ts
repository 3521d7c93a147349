import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { eventually } from "../../support/browser.ts";

/** Debian keeps servers in /usr/sbin, which only root has on the PATH. */
export function findProgram(name) {
  const found = [...Deno.env.get("PATH").split(delimiter), "/usr/sbin"]
    .map((folder) => join(folder, name)).find(existsSync);
  if (!found) throw new Error(`Cannot find ${name}: install it`);
  return found;
}

/** Starts a program and waits until it listens on a loopback port; use `await using`. */
export async function startProgram(program, args, { port, ...options }) {
  const pipes = { stdin: "null", stdout: "null", stderr: "piped" };
  const child = new Deno.Command(findProgram(program), { args, ...pipes, ...options }).spawn();
  let log = "", hasEnded = false;
  child.stderr.pipeThrough(new TextDecoderStream())
    .pipeTo(new WritableStream({ write: (text) => void (log += text) }));
  const ended = child.status.then(() => hasEnded = true);
  const stop = async () => {
    if (!hasEnded) child.kill();
    await ended;
  };
  try {
    await eventually(async () =>
      hasEnded || (await Deno.connect({ hostname: "127.0.0.1", port })).close()
    );
  } catch (error) {
    await stop();
    log += error.message;
  }
  if (hasEnded) throw new Error(`Cannot start ${program}:\n${log}`);
  return { log: () => log, stop, [Symbol.asyncDispose]: stop };
}

import { eventually } from "../../support/browser.ts";

/** Starts a program and waits until it listens on a loopback port; use `await using`. */
export async function startProgram(program, args, { port, signal = "SIGTERM", ...options }) {
  const pipes = { stdin: "null", stdout: "null", stderr: "piped" };
  const child = new Deno.Command(program, { args, ...pipes, ...options }).spawn();
  let log = "", hasEnded = false;
  child.stderr.pipeThrough(new TextDecoderStream())
    .pipeTo(new WritableStream({ write: (text) => void (log += text) }));
  const ended = child.status.then(() => hasEnded = true);
  const stop = async () => {
    if (!hasEnded) child.kill(signal);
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

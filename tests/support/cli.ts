import { join } from "node:path";
import { pageText } from "./page_text.ts";

export const PROJECT = join(import.meta.dirname, "..", "..");
const PATIENCE = 240_000;

function command(args, { deno = Deno.execPath(), cwd = PROJECT, env = {} } = {}) {
  // The test run's own `deno task` and database must not reach the command.
  const { INIT_CWD: _, DATABASE_URL: __, PORT: ___, ...inherited } = Deno.env.toObject();
  return new Deno.Command(deno, {
    args,
    cwd,
    clearEnv: true,
    env: { ...inherited, NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", ...env },
    stdin: "null",
    stdout: "piped",
    stderr: "piped",
    signal: AbortSignal.timeout(PATIENCE),
  });
}

/** Runs `deno` to its end, in the project unless `cwd` says otherwise. */
export async function deno(args, options = {}) {
  const { code, stdout, stderr } = await command(args, options).spawn().output();
  const [output, errors] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  return { code, output, errors };
}

/** The same, for a step that must succeed. It gives the output. */
export async function succeed(args, options = {}) {
  const { code, output, errors } = await deno(args, options);
  if (code) throw new Error(`Cannot run ${args.join(" ")}:\n${output}${errors}`);
  return output;
}

export const task = (...args) => ["task", "--quiet", ...args];

/**
 * Runs `deno` until it serves; use `await using`. `output` and `errors` grow as it prints, and
 * `stop(signal)` gives its exit code.
 */
export async function serving(args, options = {}) {
  const child = command(args, options).spawn();
  const { promise: listening, resolve } = Promise.withResolvers();
  let hasEnded = false;
  const server = {
    origin: "",
    output: "",
    errors: "",
    fetch: (path, init) => fetch(server.origin + path, init),
    text: (path = "/", init) => pageText(server.fetch(path, init)),
    async stop(signal = "SIGTERM") {
      if (!hasEnded) child.kill(signal);
      await printed;
      return (await child.status).code;
    },
    [Symbol.asyncDispose]: () => server.stop(),
  };
  const collect = async (stream, name) => {
    for await (const text of stream.pipeThrough(new TextDecoderStream())) {
      server[name] += text;
      const port = server.output.match(/Topspin serves http:\S+:(\d+)\//)?.[1];
      if (port) resolve(server.origin = `http://127.0.0.1:${port}`);
    }
  };
  const printed = Promise.all([collect(child.stdout, "output"), collect(child.stderr, "errors")]);
  child.status.then(() => hasEnded = true);
  await Promise.race([listening, printed]);
  if (!server.origin) throw new Error(`Cannot serve:\n${server.output}${server.errors}`);
  return server;
}

/** The log entries among the lines that a server has printed. */
export function logOf({ output }) {
  return output.split("\n").filter((line) => line.startsWith("{")).map((line) => JSON.parse(line));
}

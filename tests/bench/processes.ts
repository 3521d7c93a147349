import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { freePort } from "../support/postgres.ts";

export const BENCH = import.meta.dirname;
export const MAIN = join(BENCH, "../../main.ts");
/** Ignored by git. What is kept here only saves time, and may be deleted. */
export const WORK = join(BENCH, ".work");

/** Whatever the caller's shell has set, collections are measured on their own SQLite file. */
const env = { NO_COLOR: "1", DATABASE_URL: "" };
const START_MILLISECONDS = 60_000;
const TICKS_PER_SECOND = 100;

/** Progress goes to stderr, so that stdout is the table alone. */
export const say = (text) => console.error(text);

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    Deno.mkdirSync(dirname(join(folder, name)), { recursive: true });
    const text = typeof content === "string" ? content : JSON.stringify(content, null, 2);
    Deno.writeTextFileSync(join(folder, name), text);
  }
}

export async function runDeno(args, cwd?) {
  const { success, stderr } = await new Deno.Command(Deno.execPath(), { args, cwd, env }).output();
  if (success) return;
  throw new Error(`Cannot run deno ${args.join(" ")}:\n${new TextDecoder().decode(stderr)}`);
}

const proc = ({ pid }, file) => Deno.readTextFileSync(`/proc/${pid}/${file}`);
const megabytesOf = (child, name) =>
  Number(new RegExp(`${name}:\\s*(\\d+)`).exec(proc(child, "status"))?.[1] ?? 0) * 1024 / 1e6;

/** Runs `deno` to its end, and gives its time and the most memory that it held. */
export async function runWatched(args, moreEnv) {
  const began = performance.now();
  const options = { args, env: { ...env, ...moreEnv }, stdout: "null" };
  const child = new Deno.Command(Deno.execPath(), options).spawn();
  let megabytes = 0;
  const timer = setInterval(() => {
    try {
      megabytes = Math.max(megabytes, megabytesOf(child, "VmHWM"));
    } catch {
      // It has ended a moment ago.
    }
  }, 50);
  const { success } = await child.status.finally(() => clearInterval(timer));
  if (!success) throw new Error(`Cannot run deno ${args.join(" ")}`);
  return { megabytes, seconds: (performance.now() - began) / 1000 };
}

/**
 * A server in a process of its own: Deno, or another `program`. It is given `--port`, and is started
 * once it has answered `firstPath`.
 */
export async function startServer(args, moreEnv = {}, { program, firstPath = "/healthz" } = {}) {
  const port = freePort();
  const began = performance.now();
  const child = new Deno.Command(program ?? Deno.execPath(), {
    args: [...program ? [] : ["run", "-A"], ...args, "--port", String(port)],
    env: { ...env, ...moreEnv },
    stdout: "null",
  }).spawn();
  let hasEnded = false;
  const ended = child.status.then(() => hasEnded = true);
  const origin = `http://127.0.0.1:${port}`;
  const stop = async () => {
    if (!hasEnded) child.kill();
    await ended;
  };
  const deadline = Date.now() + START_MILLISECONDS;
  let firstText;
  while (
    !(firstText = await fetch(origin + firstPath).then((reply) => reply.text(), () => false))
  ) {
    if (hasEnded || Date.now() > deadline) {
      await stop();
      throw new Error(`Cannot start ${args.join(" ")}`);
    }
    await sleep(5);
  }
  return {
    origin,
    firstText,
    startMilliseconds: performance.now() - began,
    /** Of all its threads, in user and kernel mode. */
    cpuSeconds() {
      const [user, kernel] = proc(child, "stat").split(") ").at(-1).split(" ").slice(11).map(
        Number,
      );
      return (user + kernel) / TICKS_PER_SECOND;
    },
    residentMegabytes: () => megabytesOf(child, "VmRSS"),
    [Symbol.asyncDispose]: stop,
  };
}

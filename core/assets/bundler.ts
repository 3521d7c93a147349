import { setTimeout as sleep } from "node:timers/promises";

/** On a busy machine, the bundler of Deno 2.5, which Deno Deploy builds with, may never answer. */
const MAY_STALL = Deno.version.deno.startsWith("2.5.");
const PATIENCE_MILLISECONDS = 8000;
const MAX_ATTEMPTS = 10;

/** `Deno.bundle`, asked again where it stalls. An attempt that was merely slow still counts. */
export async function runBundler(options: Deno.bundle.Options): Promise<Deno.bundle.Result> {
  if (!MAY_STALL) return await Deno.bundle(options);
  const attempts: Promise<Deno.bundle.Result>[] = [];
  while (attempts.length < MAX_ATTEMPTS) {
    attempts.push(Deno.bundle(options));
    const waited = sleep(PATIENCE_MILLISECONDS, undefined, { ref: false });
    const result = await Promise.race([...attempts, waited]);
    if (result) return result;
  }
  throw new Error(`Cannot bundle: Deno's bundler did not answer ${MAX_ATTEMPTS} times`);
}

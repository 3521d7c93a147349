import { setTimeout as sleep } from "node:timers/promises";
import { Hono } from "hono";
import { SetupError } from "../core/config/problem.ts";
import type { Site } from "../core/site/site.ts";
import { mountSite, warnOfUnguarded } from "../routes/portal.ts";
import type { Handler } from "./handler.ts";
import { type Address, hostOf, isPrivate, listenAt } from "./listen.ts";
import { logged } from "./request_log.ts";

/** Deno Deploy kills an instance five seconds after asking it to stop. */
const GRACE_MILLISECONDS = 4000;

export interface Service {
  handler: Handler;
  /** Ends the responses that would never end by themselves. */
  endStreams(): void;
  close(): Promise<void>;
}

/** The site, ready for requests. Beyond this machine, all its data must say who may use it. */
export async function openService(
  site: Site,
  address: Address,
  compressesPages = false,
): Promise<Service> {
  const app = new Hono();
  const { unguarded, endStreams, close } = await mountSite(app, site);
  const { basePath } = site.settings;
  if (basePath) app.get("/", (c) => c.redirect(`${basePath}/${new URL(c.req.url).search}`));
  if (unguarded.length && !isPrivate(address)) {
    await close();
    throw new SetupError(
      `Cannot serve beyond this machine: found no "access" in\n  ${unguarded.join("\n  ")}\n` +
        'Add "access": "user" or a list of roles, or "public" to let anyone read and write',
    );
  }
  warnOfUnguarded(site, unguarded);
  const handler: Handler = (request, { remoteAddr }) =>
    app.fetch(request, { remoteAddr, compressesPages });
  return { handler: logged(handler, site.log), endStreams, close };
}

/** Serves until `stop` settles, then lets the requests under way finish. */
export async function serve(
  service: Service,
  address: Address,
  stop: Promise<unknown>,
  onListen: (origin: string) => void,
): Promise<void> {
  try {
    const server = listenAt(address, () =>
      Deno.serve({
        ...address,
        automaticCompression: true,
        onListen: ({ port }) => onListen(`http://${hostOf({ ...address, port })}`),
      }, service.handler));
    await stop;
    service.endStreams();
    await Promise.race([server.shutdown(), sleep(GRACE_MILLISECONDS, null, { ref: false })]);
  } finally {
    await service.close();
  }
}

/** Settles on SIGINT or SIGTERM. Repeats do no harm: a terminal and `deno task` both send one. */
export function stopSignal(): Promise<void> {
  const signals: Deno.Signal[] = ["SIGINT", Deno.build.os === "windows" ? "SIGBREAK" : "SIGTERM"];
  return new Promise((resolve) => signals.forEach((name) => Deno.addSignalListener(name, resolve)));
}

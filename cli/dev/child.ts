import { html } from "hono/html";
import { ConfigError, SetupError } from "../../core/config/problem.ts";
import type { Settings } from "../../core/site/settings.ts";
import { openSite } from "../../core/site/site.ts";
import { type Address, isPrivate } from "../listen.ts";
import { openService, serve, type Service, stopSignal } from "../serve.ts";
import { Reloader } from "./reloader.ts";
import { watchSite } from "./watch.ts";

/** The exit code by which the child asks for a successor. */
export const RESTART_CODE = 75;

/** Serves the site until it must be loaded anew or is told to stop, and returns the exit code. */
export async function serveUntilChange(
  root: string,
  overrides: Partial<Settings>,
  address: Address,
): Promise<number> {
  const reloader = new Reloader();
  const { promise: changed, resolve: restart } = Promise.withResolvers<number>();
  let isBroken = false;
  // Watching starts first, so that a change made while the site loads is not missed.
  watchSite(root, (needsRestart) => {
    if (needsRestart || isBroken) restart(RESTART_CODE);
    else reloader.reload();
  });

  const development = isPrivate(address);
  let service: Service;
  let basePath = "";
  try {
    const site = openSite(root, { development, overrides });
    basePath = site.settings.basePath;
    service = await openService(site, address);
  } catch (error) {
    if (!(error instanceof SetupError || error instanceof ConfigError)) throw error;
    console.error(error.message);
    isBroken = true;
    service = standIn(development ? error.message : "The terminal says why.");
  }

  const parentLeft = Deno.stdin.readable.pipeTo(new WritableStream());
  const ended = Promise.race([changed, Promise.race([stopSignal(), parentLeft]).then(() => 0)]);
  await serve(reloader.around(service), address, ended, (origin) => {
    console.log(`Topspin serves ${origin}${basePath}/ and watches for changes`);
  });
  return ended;
}

/** Answers for a site that cannot start, so that the browser shows why and waits for the mend. */
function standIn(reason: string): Service {
  const page = html`
    <!DOCTYPE html>
    <html lang="en">
      <head>
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="color-scheme" content="light dark" />
        <title>The site cannot start</title>
      </head>
      <body style="font: 1rem/1.5 system-ui; margin: 3rem auto; max-width: 60rem; padding: 0 1rem">
        <h1>The site cannot start</h1>
        <pre style="white-space: pre-wrap">${reason}</pre>
        <p>This page reloads when you save a file.</p>
      </body>
    </html>
  `;
  const headers = {
    "content-type": "text/html; charset=utf-8",
    "content-security-policy": `script-src 'nonce-${crypto.randomUUID()}'`,
  };
  return {
    handler: () => new Response(String(page), { status: 500, headers }),
    endStreams() {},
    close: () => Promise.resolve(),
  };
}

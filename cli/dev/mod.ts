// Imported modules cannot be unloaded, so the site runs in a child process that is started anew
// whenever code changes.

import { openFolder } from "../../core/site/site.ts";
import type { Command } from "../command.ts";
import { ADDRESS_FLAGS, addressFrom, listenAt } from "../listen.ts";
import { stopSignal } from "../serve.ts";
import { chosenSite, SITE_FLAGS } from "../site_flags.ts";
import { RESTART_CODE, serveUntilChange } from "./child.ts";

/** Set for the child: the port to serve at. */
const CHILD_PORT = "TOPSPIN_DEV_PORT";

export const dev: Command = {
  summary: "Serves a site, and reloads the browser when one of its files changes.",
  flags: { ...SITE_FLAGS, ...ADDRESS_FLAGS },
  async run(invocation) {
    const address = addressFrom(invocation.flags);
    const { folder, overrides } = chosenSite(invocation);
    const root = openFolder(folder);
    const childPort = Deno.env.get(CHILD_PORT);
    if (childPort) {
      Deno.exit(await serveUntilChange(root, overrides, { ...address, port: Number(childPort) }));
    }
    // The browser must find each child at the same port, also after `--port 0`.
    const probe = listenAt(address, () => Deno.listen(address));
    probe.close();
    return await keepChildRunning(probe.addr.port);
  },
};

async function keepChildRunning(port: number): Promise<number> {
  const command = new Deno.Command(Deno.execPath(), {
    args: ["run", "--allow-all", Deno.mainModule, ...Deno.args],
    env: { [CHILD_PORT]: String(port) },
    stdin: "piped",
  });
  const stopped = stopSignal();
  while (true) {
    const child = command.spawn();
    const status = await Promise.race([stopped, child.status]);
    // The child stops when its input ends, which also happens if this process is killed.
    await child.stdin.close();
    if (status?.code === RESTART_CODE) continue;
    await child.status;
    return status?.code ?? 0;
  }
}

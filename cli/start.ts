import { isBuilt } from "../core/assets/built.ts";
import { openSite } from "../core/site/site.ts";
import type { Command } from "./command.ts";
import { ADDRESS_FLAGS, addressFrom, isPrivate } from "./listen.ts";
import { openService, serve, stopSignal } from "./serve.ts";
import { chosenSite, SITE_FLAGS } from "./site_flags.ts";

export const start: Command = {
  summary: "Serves a site.",
  flags: {
    ...SITE_FLAGS,
    ...ADDRESS_FLAGS,
    production: { help: "Hide the details of problems; implied by a build or a public --host" },
  },
  async run(invocation) {
    const address = addressFrom(invocation.flags);
    const { folder, overrides } = chosenSite(invocation);
    const development = invocation.flags.production === undefined && isPrivate(address) &&
      !isBuilt(folder);
    const site = openSite(folder, { development, overrides });
    const service = await openService(site, address, true);
    await serve(service, address, stopSignal(), (origin) => {
      const mode = development ? "development" : "production";
      console.log(`Topspin serves ${origin}${site.settings.basePath}/ (${mode})`);
    });
    // A request that outlasted the grace, or a timer in a site's module, must not keep it alive.
    Deno.exit();
  },
};

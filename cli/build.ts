import { join, relative } from "node:path";
import { buildAssets } from "../core/assets/built.ts";
import { openSite } from "../core/site/site.ts";
import { modulesOf } from "../modules/built_in.ts";
import { fromCaller } from "./arguments.ts";
import { buildServer } from "./built_server/build.ts";
import { FOLDER } from "./built_server/launch.ts";
import { type Command, SITE_FLAG } from "./command.ts";

export const build: Command = {
  summary: "Bundles a site into dist/, so that it starts sooner and needs no bundler.",
  flags: { site: SITE_FLAG },
  async run({ site }) {
    const { root } = openSite(site);
    const { folder, count } = await buildAssets(modulesOf(root), root);
    console.log(`Wrote ${count} assets to ${relative(fromCaller("."), folder)}`);
    const obstacle = await buildServer(root);
    console.log(
      obstacle
        ? `The server will start from its sources, which takes longer: ${obstacle}`
        : `Wrote the server to ${relative(fromCaller("."), join(root, FOLDER))}`,
    );
    // A call to the bundler that stalled would keep the process alive.
    Deno.exit();
  },
};

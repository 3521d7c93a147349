import { relative } from "node:path";
import { buildAssets } from "../core/assets/built.ts";
import { openSite } from "../core/site/site.ts";
import { modulesOf } from "../modules/built_in.ts";
import { fromCaller } from "./arguments.ts";
import { type Command, SITE_FLAG } from "./command.ts";

export const build: Command = {
  summary:
    "Writes the browser's scripts and style sheets to dist/, so that start needs no bundler.",
  flags: { site: SITE_FLAG },
  async run({ site }) {
    const { root } = openSite(site);
    const { folder, count } = await buildAssets(modulesOf(root), root);
    console.log(`Wrote ${count} assets to ${relative(fromCaller("."), folder)}`);
    // A call to the bundler that stalled would keep the process alive.
    Deno.exit();
  },
};

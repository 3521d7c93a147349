// Runs before every command, so it imports next to nothing.

import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { homeURL } from "../../core/home.ts";

/** Not below `dist/assets`, which a site may hand to a proxy to serve. */
export const FOLDER: string = join("dist", "topspin-server");
export const ENTRY = "main.js";

export interface Launch {
  args: string[];
  /** The folder that holds the entry point. */
  site: string;
  /** The folder that is to be served, as a real path. */
  root: string;
  /** Where the running Topspin is. */
  home: string;
}

/** Serves from the site's built server. False if it has none, or none that is current. */
export async function launchBuilt(args: string[], site: string): Promise<boolean> {
  const root = builtRoot(args, site);
  if (!root) return false;
  const entry = pathToFileURL(join(root, FOLDER, ENTRY)).href;
  const built = await import(entry).catch(() => undefined);
  if (await built?.default({ args, site, root, home: homeURL().href } satisfies Launch)) {
    return true;
  }
  const message = `Found an outdated build in ${FOLDER}; run \`deno task build\``;
  console.log(JSON.stringify({ level: "warning", message }));
  return false;
}

/** `start` itself reads the flags, and says what is wrong with them or with the folder. */
function builtRoot(args: string[], site: string): string | undefined {
  const words = args.flatMap((arg) => /^(--\w+)=(.*)/s.exec(arg)?.slice(1) ?? arg);
  const given = words.includes("--site") && words[words.lastIndexOf("--site") + 1];
  if (!given && words.includes("--upstream")) return undefined;
  try {
    const root = Deno.realPathSync(given ? resolve(Deno.env.get("INIT_CWD") ?? "", given) : site);
    return Deno.statSync(join(root, FOLDER, ENTRY)).isFile ? root : undefined;
  } catch {
    return undefined;
  }
}

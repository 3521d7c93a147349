import { globSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const PROJECT = fileURLToPath(new URL("../..", import.meta.url));

/** The demo site's files, for `startPortal`: a copy starts with no data, and touches none. */
export function demoFiles() {
  return Object.fromEntries(
    globSync(["{layouts,svc,static,i18n,demo}/**", "site.json"], { cwd: PROJECT })
      .filter((name) => statSync(join(PROJECT, name)).isFile())
      .map((name) => [name.replace(/^demo./, ""), Deno.readFileSync(join(PROJECT, name))]),
  );
}

import { globSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const PROJECT = fileURLToPath(new URL("../..", import.meta.url));
const OWN_TYPES = "{bar-chart,bat-quote,order-total}";

/** The demo site's files, for `startPortal`: a copy starts with no data, and touches none. */
export function demoFiles() {
  const patterns = [
    "{layouts,svc,static,i18n}/**",
    `{islands,modules}/${OWN_TYPES}/**`,
    `islands/${OWN_TYPES}.tsx`,
  ];
  return Object.fromEntries(
    globSync(patterns, { cwd: PROJECT })
      .filter((name) => statSync(join(PROJECT, name)).isFile())
      .map((name) => [name, Deno.readFileSync(join(PROJECT, name))]),
  );
}

// Debian's npm.

import { rmSync } from "node:fs";
import { join } from "node:path";
import project from "../../deno.json" with { type: "json" };
import { examplesIn, PAGES } from "../docs/manual.ts";
import { useStarterSite } from "../shipping/starter.ts";
import { useBrowser } from "../support/browser.ts";
import { serving, succeed, task } from "../support/cli.ts";
import { tempFolder } from "../support/folder.ts";
import { describe, it } from "../support/std.ts";

describe("The packed file", () => {
  const open = useBrowser();

  it("runs a site once npm has installed it as the manual says", async () => {
    using site = tempFolder();
    const inSite = { cwd: site.path };
    await succeed(task("init", site.path));
    await succeed(task("pack", "topspin", join(site.path, `topspin-${project.version}.tgz`)));
    const { code } = examplesIn(PAGES["docs/deploying.md"])
      .find(({ code }) => code.startsWith("npm install"));
    await succeed(["-c", code], { ...inSite, deno: "sh", env: { npm_config_audit: "false" } });
    rmSync(join(site.path, "vendor"), { recursive: true });
    const config = JSON.parse(Deno.readTextFileSync(join(site.path, "deno.json")));
    site.write("deno.json", { ...config, imports: {} });
    await using server = await serving(task("start", "--port", "0"), inSite);
    await useStarterSite(open, server);
  });
});

import { createHash } from "node:crypto";
import { cpSync, existsSync, globSync, rmSync } from "node:fs";
import { join } from "node:path";
import { BENCH, runDeno, say, WORK, writeFiles } from "../processes.ts";

const SOURCE = join(BENCH, "peers");
const INSTALLED = join(WORK, "peers");
export const PEER_FILES = join(INSTALLED, "public");

/** Installs the peers and builds their pages, unless that was done from the same files. */
export async function installPeers() {
  const hash = createHash("sha256");
  for (const file of globSync(join(SOURCE, "**/*.*")).sort()) hash.update(Deno.readFileSync(file));
  const stamp = `${hash.digest("hex")}.built`;
  if (existsSync(join(PEER_FILES, stamp))) return;

  say(`Installing amis and react-admin into ${INSTALLED}`);
  rmSync(PEER_FILES, { recursive: true, force: true });
  cpSync(SOURCE, INSTALLED, { recursive: true });
  // A configuration of its own keeps Deno from adding these packages to Topspin's lockfile.
  writeFiles(INSTALLED, { "deno.json": { nodeModulesDir: "manual" } });
  await runDeno(["install", "--frozen"], INSTALLED);
  const vite = ["run", "-A", "node_modules/vite/bin/vite.js", "build", "react-admin"];
  await runDeno([...vite, "--base=./", "--outDir", join(PEER_FILES, "react-admin")], INSTALLED);
  cpSync(join(SOURCE, "amis"), join(PEER_FILES, "amis"), { recursive: true });
  Deno.symlinkSync(join(INSTALLED, "node_modules/amis/sdk"), join(PEER_FILES, "amis/sdk"));
  writeFiles(PEER_FILES, { [stamp]: "" });
}

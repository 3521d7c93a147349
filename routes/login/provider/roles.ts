import { readdir, readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import { decodeText } from "../../../core/config/decode.ts";
import type { Site } from "../../../core/site/site.ts";

/** So few cost the cookie nothing, and a layout that is computed may ask for any of them. */
const SHORT_LIST = 300;
const NOT_THE_SITE = /^(\.|(node_modules|vendor)$)/;
const NOT_AT_ROOT = ["data", "dist", "static"];
const MAY_NAME_ROLES = /\.(json|[jt]sx?)$|^structure$/i;
const MAX_DEPTH = 12;

/**
 * Of many roles, those that the site names: in quotes, in any of its JSON or code. A directory
 * gives people hundreds of groups, and proxies refuse a cookie that holds them all.
 */
export async function rolesToKeep(site: Site, roles: readonly string[]): Promise<string[]> {
  if (roles.join().length <= SHORT_LIST) return [...roles];
  const named = new Set<string>();
  for await (const text of textsBelow(site.root, site.settings.limits.layoutBytes)) {
    for (const quoted of quotedIn(text)) named.add(quoted.trim());
  }
  return roles.filter((role) => named.has(role));
}

function* quotedIn(text: string): Generator<string> {
  for (const [written] of text.matchAll(/"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|`[^`\n]*`/g)) {
    try {
      yield written.includes("\\") ? JSON.parse(written) : written.slice(1, -1);
    } catch {
      // An escape that only code has, and no role.
    }
  }
}

async function* textsBelow(folder: string, maxBytes: number, depth = 0): AsyncGenerator<string> {
  for (const name of await readdir(folder).catch(() => [])) {
    if (NOT_THE_SITE.test(name) || (depth === 0 && NOT_AT_ROOT.includes(name))) continue;
    const path = join(folder, name);
    const entry = await stat(path).catch(() => undefined);
    if (entry?.isDirectory() && depth < MAX_DEPTH) yield* textsBelow(path, maxBytes, depth + 1);
    else if (entry?.isFile() && entry.size <= maxBytes && MAY_NAME_ROLES.test(name)) {
      yield decodeText(await readFile(path));
    }
  }
}

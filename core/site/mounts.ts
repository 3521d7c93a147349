import type { PageInfo } from "../view/page.ts";
import { isAbsolute } from "../wire/url.ts";
import { fillFromEnv } from "./environment.ts";
import type { Site } from "./site.ts";

/** The rooted URL by which an absolute one is reached if it lies in an upstream; else itself. */
export function throughMount(site: Site, url: string): string {
  if (!isAbsolute(url)) return url;
  const mounted = swapStart(url, mountsOf(site).map(({ mount, address }) => [address, mount]));
  // At the root, no slash in front would mean the page itself, and two would name a host.
  return mounted === url ? url : mounted.replace(/^[/\\]*/, "/");
}

/** The reverse: the upstream's own URL for one below its mount. It is not for the browser. */
export function behindMount(site: Site, url: string): string {
  return swapStart(url, mountsOf(site).map(({ mount, address }) => [mount, address]));
}

export function dialectsOf({ settings }: Site): PageInfo["dialects"] {
  const mounts: PageInfo["dialects"] = Object.entries(settings.upstreams).map((
    [mount, { dialect = settings.dialect }],
  ) => [`${settings.basePath}${mount.replace(/\/$/, "")}/`, dialect]);
  const isMixed = mounts.some(([, dialect]) => dialect !== settings.dialect);
  return [...isMixed ? mounts.sort(([a], [b]) => b.length - a.length) : [], ["", settings.dialect]];
}

function mountsOf({ settings, env }: Site): { mount: string; address: string }[] {
  // A site may be validated on a machine that lacks its variables.
  const envOrName = (name: string) => env(name)?.trim() || `\${env.${name}}`;
  return Object.entries(settings.upstreams).map(([mount, { url }]) => ({
    mount: settings.basePath + mount.replace(/\/$/, ""),
    address: fillFromEnv(url, envOrName, mount)
      // Credentials stay out, as addresses made from this one may reach a page.
      .replace(/^(https?:\/\/)[^/]*@/i, "$1").replace(/\/+$/, ""),
  }));
}

/** Replaces the longest start that ends where a path segment does. */
function swapStart(url: string, swaps: [from: string, to: string][]): string {
  const [longest] = swaps
    .filter(([from]) => url.startsWith(from) && /^([/?#]|$)/.test(url.slice(from.length)))
    .sort(([a], [b]) => b.length - a.length);
  return longest ? longest[1] + url.slice(longest[0].length) : url;
}

import type { PageInfo } from "../view/page.ts";
import { isAbsolute } from "../wire/url.ts";
import type { Site } from "./site.ts";

/** The rooted URL by which an absolute one is reached if it lies in an upstream; else itself. */
export function throughMount({ settings, env }: Site, url: string): string {
  if (!isAbsolute(url)) return url;
  const [longest] = Object.entries(settings.upstreams)
    .map(([mount, upstream]) => ({
      mount: mount.replace(/\/$/, ""),
      start: upstream.url.replace(/\$\{env\.(\w+)\}/g, (all, name) => env(name) ?? all)
        .replace(/\/$/, ""),
    }))
    .filter(({ start }) => url.startsWith(start) && /^([/?#]|$)/.test(url.slice(start.length)))
    .sort((a, b) => b.start.length - a.start.length);
  return longest ? settings.basePath + longest.mount + url.slice(longest.start.length) : url;
}

export function dialectsOf({ settings }: Site): PageInfo["dialects"] {
  const mounts: PageInfo["dialects"] = Object.entries(settings.upstreams).map((
    [mount, { dialect = settings.dialect }],
  ) => [`${settings.basePath}${mount.replace(/\/$/, "")}/`, dialect]);
  const isMixed = mounts.some(([, dialect]) => dialect !== settings.dialect);
  return [...isMixed ? mounts.sort(([a], [b]) => b.length - a.length) : [], ["", settings.dialect]];
}

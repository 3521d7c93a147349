import { segmentsReadLoosely } from "../../core/site/loose_path.ts";
import type { Upstream } from "./upstream.ts";

function isUnder(path: string, prefix: string): boolean {
  return path.startsWith(prefix) && (path.length === prefix.length || path[prefix.length] === "/");
}

/** The upstream that a path below the site's base belongs to. */
export function upstreamAt(upstreams: readonly Upstream[], path: string): Upstream | undefined {
  return upstreams.find(({ mount }) => isUnder(path, mount));
}

/**
 * Whether some server could read `path` as lying outside the upstream's mount, or inside a longer
 * one, whose access rule may be stricter.
 */
export function strays(upstreams: readonly Upstream[], upstream: Upstream, path: string): boolean {
  const segments = segmentsReadLoosely(path);
  if (segments.includes("..")) return true;
  const loosePath = segments.map((segment) => `/${segment}`).join("");
  return upstreams.some(({ mount }) =>
    mount.length > upstream.mount.length && isUnder(loosePath, mount.toLowerCase())
  );
}

export function isLayoutPath(path: string): boolean {
  return /^svc\/layout\/.+\/structure(\.\w+)?$/.test(segmentsReadLoosely(path).join("/"));
}

/** The rooted URL at which the portal serves `url`, if one of `upstreams` covers it. */
export function throughMount(
  upstreams: readonly Upstream[],
  basePath: string,
  url: URL,
): string | undefined {
  const address = url.origin + url.pathname;
  const upstream = upstreams.find((upstream) => isUnder(address, upstream.url));
  if (!upstream) return undefined;
  const path = basePath + upstream.mount + address.slice(upstream.url.length);
  // Two slashes in front would name a host.
  return path.replace(/^\/*/, "/") + url.search + url.hash;
}

// What a site answers to a URL, as far as its files tell. Nothing here makes a request.

import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { decodeText } from "../config/decode.ts";
import type { ConfigDocument } from "../config/documents.ts";
import { didYouMean } from "../config/suggest.ts";
import type { PortalParts } from "../page/portal_parts.ts";
import { dialectsOf } from "../site/mounts.ts";
import { collectionSchema } from "../store/definition.ts";
import { DEFINITION_FILE } from "../store/discover.ts";
import type { Dialect } from "../wire/dialect.ts";
import { json } from "../wire/json/mod.ts";
import { pong2 } from "../wire/pong2/mod.ts";
import { isAbsolute, resolveURL } from "../wire/url.ts";

export type SiteParts = Omit<PortalParts, "assets">;

/** The definitions that a collection derives when it has no file for them. */
const DERIVED = ["pong-form", "pong-table"];

export function dialectFor({ site }: SiteParts, url: string): Dialect {
  const [, name] = dialectsOf(site).find(([start]) => `${url}/`.startsWith(start))!;
  return { json, "pong-2": pong2 }[name];
}

/** The rooted or absolute URL of a view's `resourceURL`; `""` for none. */
export function resourceOf(parts: SiteParts, written = ""): string {
  const url = written && written !== "-" && dialectFor(parts, "").resourceURL(written);
  return !url || url === "-" ? "" : resolveURL(parts.site.settings.basePath, url);
}

/** The site's own JSON file at `url`, if it has one. */
export function documentAt(parts: SiteParts, url: string): ConfigDocument | undefined {
  const path = sitePathOf(parts, url);
  const file = path && parts.files.find(path);
  return file ? documentIn(parts, file.name) : undefined;
}

/** A file named from the site's root, unless it is the source of a PHP backend. */
export function documentIn({ site, documents }: SiteParts, name: string) {
  const text = decodeText(Deno.readFileSync(join(site.root, name)));
  return /^\s*<\?php/i.test(text) ? undefined : documents.get(name, text);
}

/** Whether no file, collection or upstream answers `url`. Beyond `svc/`, an app's route may. */
export function isMissing(parts: SiteParts, url: string, isDefinition = false): boolean {
  const { root, settings } = parts.site;
  const path = sitePathOf(parts, url);
  if (!path?.startsWith("/svc/") || parts.files.find(path)) return false;
  const isUpstream = Object.keys(settings.upstreams)
    .some((mount) => mount === "/" || `${path}/`.startsWith(`${mount}/`));
  const isCollection = (folder: string) => existsSync(join(root, folder, DEFINITION_FILE));
  const isStored = isDefinition
    ? isCollection(dirname(path)) && DERIVED.includes(basename(path))
    : [path, dirname(path), dirname(dirname(path))].some(isCollection);
  return !isUpstream && !isStored;
}

/** `. Did you mean …?` for a resource whose name is close to one in svc/. */
export function likelyResource({ site }: SiteParts, written = ""): string {
  const folder = join(site.root, "svc");
  const names = existsSync(folder) ? readdirSync(folder) : [];
  const name = written.match(/^(?:\/?svc\/)?([^/]+)\/?$/)?.[1];
  return name && !names.includes(name) ? didYouMean(name, names) : "";
}

/** The fields of the collection at `url`, if there is one. */
export function storedFields(parts: SiteParts, url: string): string[] {
  const path = sitePathOf(parts, url) ?? "";
  const file = `${path.slice(1).replace(/\/$/, "")}/${DEFINITION_FILE}`;
  if (!path.startsWith("/svc/") || !existsSync(join(parts.site.root, file))) return [];
  return documentIn(parts, file)?.checked(collectionSchema).value?.fields.map(({ id }) => id) ?? [];
}

export function layoutURL({ site }: SiteParts, name: string): string {
  return `${site.settings.basePath}/svc/layout/${name}/structure`;
}

/** Nothing for a URL that leads out of the site, or that only a visit can fill in. */
function sitePathOf({ site: { settings: { basePath } } }: SiteParts, url: string) {
  const [path] = url.split(/[?#]/);
  const isOwn = !isAbsolute(path) && !/\$\{|\.\./.test(path) && path.startsWith(`${basePath}/`);
  return isOwn ? path.slice(basePath.length) : undefined;
}

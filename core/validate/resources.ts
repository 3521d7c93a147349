// What a site answers to a URL, as far as its files tell. Nothing here makes a request.

import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { unescape } from "node:querystring";
import { decodeText } from "../config/decode.ts";
import type { ConfigDocument } from "../config/documents.ts";
import { didYouMean } from "../config/suggest.ts";
import { derivedAt } from "../described/derive/mod.ts";
import { ownHeader } from "../described/derive/site_pages.ts";
import type { Offer } from "../described/offer.ts";
import type { LoadedPortal } from "../page/loaded_portal.ts";
import { dialectsOf } from "../site/mounts.ts";
import { collectionSchema } from "../store/definition.ts";
import { DEFINITION_FILE } from "../store/discover.ts";
import type { Dialect } from "../wire/dialect.ts";
import { json } from "../wire/json/mod.ts";
import { pong2 } from "../wire/pong2/mod.ts";
import { isAbsolute, resolveURL } from "../wire/url.ts";

export interface LoadedSite extends Omit<LoadedPortal, "assets" | "markup"> {
  /** All the described resources. A page that is being shown does without them. */
  offer?: Offer;
}

export function dialectFor({ site }: LoadedSite, url: string): Dialect {
  const [, name] = dialectsOf(site).find(([start]) => `${url}/`.startsWith(start))!;
  return { json, "pong-2": pong2 }[name];
}

/** The rooted or absolute URL of a view's `resourceURL`; `""` for none. */
export function resourceOf(loaded: LoadedSite, written = ""): string {
  const url = written && written !== "-" && dialectFor(loaded, "").resourceURL(written);
  return !url || url === "-" ? "" : resolveURL(loaded.site.settings.basePath, url);
}

/** The site's own JSON file at `url`, if it has one. */
export function documentAt(loaded: LoadedSite, url: string): ConfigDocument | undefined {
  const path = sitePathOf(loaded, url);
  const file = path && loaded.files.find(path);
  return file ? documentIn(loaded, file.name) : undefined;
}

/** A file named from the site's root, unless it is the source of a PHP backend. */
export function documentIn({ site, documents }: LoadedSite, name: string) {
  const text = decodeText(Deno.readFileSync(join(site.root, name)));
  return /^\s*<\?php/i.test(text) ? undefined : documents.get(name, text);
}

/** Whether no file, collection or upstream answers `url`. Beyond `svc/`, an app's route may. */
export function isMissing(loaded: LoadedSite, url: string, isDefinition = false): boolean {
  const { root, settings } = loaded.site;
  const path = sitePathOf(loaded, url);
  if (!path?.startsWith("/svc/") || loaded.files.find(path)) return false;
  const isUpstream = Object.keys(settings.upstreams)
    .some((mount) => mount === "/" || `${path}/`.startsWith(`${mount}/`));
  const isCollection = (folder: string) => existsSync(join(root, folder, DEFINITION_FILE));
  const isStored = isDefinition
    ? isCollection(dirname(path)) && /\/pong-(form|table)$/.test(path)
    : [path, dirname(path), dirname(dirname(path))].some(isCollection);
  return !isUpstream && !isStored && !isDerived(loaded, path);
}

function isDerived(loaded: LoadedSite, sitePath: string): boolean {
  const { site, offer } = loaded;
  const path = unescape(sitePath.slice(1));
  return Boolean(offer && derivedAt({ site, offer, ownHeader: () => ownHeader(loaded) }, path));
}

/** Whether `url` names a folder of the site. */
export function isFolder(loaded: LoadedSite, url: string): boolean {
  return existsSync(join(loaded.site.root, sitePathOf(loaded, url) ?? ""));
}

/** `. Did you mean …?` for a resource whose name is close to one in svc/. */
export function likelyResource({ site }: LoadedSite, written = ""): string {
  const folder = join(site.root, "svc");
  const names = existsSync(folder) ? readdirSync(folder) : [];
  const name = written.match(/^(?:\/?svc\/)?([^/]+)\/?$/)?.[1];
  return name && !names.includes(name) ? didYouMean(name, names) : "";
}

/** The fields of the collection at `url`, if there is one. */
export function storedFields(loaded: LoadedSite, url: string): string[] {
  const path = sitePathOf(loaded, url) ?? "";
  const described = loaded.offer?.get(path.replace(/^\/svc\/|\/$/g, ""));
  if (described) return described.fields.map(({ id }) => id);
  const file = `${path.slice(1).replace(/\/$/, "")}/${DEFINITION_FILE}`;
  if (!path.startsWith("/svc/") || !existsSync(join(loaded.site.root, file))) return [];
  return documentIn(loaded, file)?.checked(collectionSchema).value?.fields.map(({ id }) => id) ??
    [];
}

export function layoutURL({ site }: LoadedSite, name: string): string {
  return `${site.settings.basePath}/svc/layout/${name}/structure`;
}

/** Nothing for a URL that leads out of the site, or that only a visit can fill in. */
function sitePathOf({ site: { settings: { basePath } } }: LoadedSite, url: string) {
  const [path] = url.split(/[?#]/);
  const isOwn = !isAbsolute(path) && !/\$\{|\.\./.test(path) && path.startsWith(`${basePath}/`);
  return isOwn ? path.slice(basePath.length) : undefined;
}

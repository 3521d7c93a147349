import { Buffer } from "node:buffer";
import { SetupError } from "../../core/config/problem.ts";
import type { Access } from "../../core/site/access.ts";
import { addressFrom, fillFromEnv, withoutSecrets } from "../../core/site/environment.ts";
import type { Site } from "../../core/site/site.ts";
import type { UpstreamSettings } from "../../core/site/upstream_settings.ts";
import { pongBackendOf } from "../pong_tokens.ts";
import { UpstreamCookies } from "./cookies.ts";

/** An upstream of site.json, with the environment filled in. */
export interface Upstream {
  /** `/svc/crm`, or `""` for the root. */
  mount: string;
  /** Without credentials or a trailing slash. */
  url: string;
  access?: Access;
  /** By lower-case name. Placeholders for the visitor are still in the values. */
  headers: ReadonlyMap<string, string>;
  cookies: UpstreamCookies;
  /** Whether it gets the tokens that pong-security2 keeps. */
  isPongBackend: boolean;
  /** Tells the operator what went wrong, less any secret. */
  report: (method: string, cause: string) => void;
}

/** The site's upstreams, longest mount first. */
export function openUpstreams(site: Site): Upstream[] {
  return Object.entries(site.settings.upstreams)
    .map(([mount, settings]) => openUpstream(site, mount, settings))
    .sort((a, b) => b.mount.length - a.mount.length);
}

function openUpstream(site: Site, mount: string, settings: UpstreamSettings): Upstream {
  const url = addressFrom(settings.url, site.env, `the url of the upstream "${mount}"`);
  const headers = new Map<string, string>();
  if (url.username || url.password) {
    const credentials = decodeLeniently(`${url.username}:${url.password}`);
    headers.set("authorization", `Basic ${Buffer.from(credentials).toString("base64")}`);
  }
  for (const [name, template] of Object.entries(settings.headers)) {
    const place = `the header "${name}" of the upstream "${mount}"`;
    headers.set(name.toLowerCase(), headerValue(site, template, place));
  }
  const templates = [settings.url, ...Object.values(settings.headers)];
  return {
    mount: mount.replace(/\/$/, ""),
    url: url.origin + url.pathname.replace(/\/+$/, ""),
    access: settings.access,
    headers,
    cookies: new UpstreamCookies(mount, site.settings.basePath),
    isPongBackend: mount === pongBackendOf(site.settings),
    report(method, cause) {
      const message = withoutSecrets(cause, templates, site.env);
      site.log({ level: "error", upstream: mount, method, message });
    },
  };
}

function headerValue(site: Site, template: string, place: string): string {
  const value = fillFromEnv(template, site.env, place);
  if (/^[\t -~\xa0-\xff]*$/.test(value)) return value;
  throw new SetupError(
    `Cannot start: found a line break or a character beyond Latin-1 in ${place}, wanted neither`,
  );
}

function decodeLeniently(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

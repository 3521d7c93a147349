import { asText } from "../data/json.ts";
import { Failure } from "./failure.ts";

const PLACEHOLDER = /\$\{([^{}]+)\}/g;

export type Lookup = (name: string) => unknown;

export function placeholdersIn(template: string): string[] {
  return [...template.matchAll(PLACEHOLDER)].map(([, name]) => name.trim());
}

/** Fills a text. One that is nothing but a placeholder gives the value itself, type and all. */
export function fillValue(template: string, lookup: Lookup): unknown {
  const only = template.match(/^\$\{([^{}]+)\}$/);
  return only
    ? lookup(only[1].trim())
    : template.replace(PLACEHOLDER, (_, name: string) => asText(lookup(name.trim())));
}

/** Fills a URL so that no value can reach beyond its own place: host, path segment or query. */
export function fillURL(template: string, lookup: Lookup): string {
  const url = template.replace(PLACEHOLDER, (_, name: string, offset: number) => {
    const value = asText(lookup(name.trim()));
    const isHost = /^(\w+:)?\/\/[^/?#]*$/.test(template.slice(0, offset));
    if (!isHost) return encodeURIComponent(value.toWellFormed());
    if (/^[\w.-]+(:\d+)?$/.test(value)) return value;
    throw new Failure(`Cannot use "${value}" from "${name}" as a host name`);
  });
  if (url !== template && movesAround(url) > movesAround(template)) {
    throw new Failure(`Cannot build the address ${template}: a value in it is empty, "." or ".."`);
  }
  return url;
}

/** Counts what no escaping can make harmless: dot segments, and slashes that name a root or host. */
function movesAround(url: string): number {
  return url.split(/[?#]/)[0].match(/(?<=^|\/)\.\.?(?=\/|$)|(?<=^|\/)\//g)?.length ?? 0;
}

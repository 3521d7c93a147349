import { existsSync, statSync } from "node:fs";
import { extname, join, relative, sep } from "node:path";
import type { Site } from "./site.ts";

export interface SiteFile {
  /** From the site's root, with forward slashes. */
  name: string;
  path: string;
  size: number;
  /** Changes whenever the file does. */
  version: string;
}

const PICTURES = [".svg", ".png", ".jpg", ".jpeg", ".gif", ".webp", ".avif", ".ico"];
const FONTS = [".woff", ".woff2", ".ttf", ".otf"];
/** What a resource may be. Anything else under svc/ could be a backend's source. */
const RESOURCES = [
  "",
  ".json",
  ".html",
  ".htm",
  ".md",
  ".txt",
  ".csv",
  ".xml",
  ".css",
  ".pdf",
  ...PICTURES,
];
const SERVER_SOURCE = /\.(php\d?|phtml|inc|tsx?|py|rb)$/i;
const LAYOUT_URL = /^svc\/layout\/(.+)\/structure$/;

/** How long production trusts a look-up. Development looks every time. */
const FRESH_MILLISECONDS = 1000;
const MAX_LOOKUPS_KEPT = 5000;

/** Decides which of a site's files answers a URL. It is the one place that knows what is public. */
export class SiteFiles {
  readonly #root: string;
  readonly #isPongFolder: boolean;
  readonly #freshFor: number;
  readonly #lookups = new Map<string, { file?: SiteFile; at: number }>();

  constructor({ root, development }: Site) {
    this.#root = root;
    this.#isPongFolder = existsSync(join(root, "svc", "layout"));
    this.#freshFor = development ? 0 : FRESH_MILLISECONDS;
  }

  /** `sitePath` is a URL's path below the base, percent-encoded. */
  find(sitePath: string): SiteFile | undefined {
    const now = performance.now();
    const known = this.#lookups.get(sitePath);
    if (known && now - known.at < this.#freshFor) return known.file;
    const file = this.#look(sitePath);
    if (this.#lookups.size >= MAX_LOOKUPS_KEPT) this.#lookups.clear();
    if (sitePath.length < 500) this.#lookups.set(sitePath, { file, at: now });
    return file;
  }

  #look(sitePath: string): SiteFile | undefined {
    const path = plainPath(sitePath);
    if (!path) return undefined;
    for (const candidate of candidatesFor(path)) {
      const file = this.#isPublic(candidate) ? this.#open(candidate) : undefined;
      // A link must lead to a file that is public in its own right.
      if (file && this.#isPublic(file.name)) return file;
    }
  }

  #isPublic(name: string): boolean {
    const parts = name.split("/");
    if (parts.some((part) => part.startsWith(".")) || SERVER_SOURCE.test(name)) return false;
    const extension = extname(name).toLowerCase();
    if (parts[0] === "static") return true;
    if (parts[0] === "layouts" || parts[0] === "i18n") {
      return extension === ".json" || extension === "";
    }
    if (parts[0] === "svc") {
      return RESOURCES.includes(extension) && parts.at(-1)!.toLowerCase() !== "collection.json";
    }
    if (!this.#isPongFolder || parts[0] === "data") return false;
    // Scripts elsewhere could be a backend's or a module's server side.
    if (extension === ".js") return parts[0] === "js";
    return [".css", ...PICTURES, ...FONTS].includes(extension) ||
      /^nav[\w-]*(\.json)?$/.test(name);
  }

  #open(name: string): SiteFile | undefined {
    try {
      const stat = statSync(join(this.#root, name), { throwIfNoEntry: false });
      if (!stat?.isFile()) return undefined;
      const path = Deno.realPathSync(join(this.#root, name));
      const version = `${stat.size.toString(36)}-${stat.mtimeMs.toString(36)}`;
      return {
        name: relative(this.#root, path).replaceAll(sep, "/"),
        path,
        size: stat.size,
        version,
      };
    } catch {
      // Too long, or below a file: no such file either way.
      return undefined;
    }
  }
}

export function isLayoutFile({ name }: SiteFile): boolean {
  return name.startsWith("layouts/") || /^svc\/layout\/.+\/structure(\.json)?$/i.test(name);
}

function candidatesFor(path: string): string[] {
  const layout = path.match(LAYOUT_URL)?.[1];
  if (layout) return [`layouts/${layout}.json`, path, `${path}.json`];
  if (path.startsWith("svc/")) {
    return [
      path,
      `${path}.json`,
      `${path}.html`,
      `${path}/index.html`,
      `${path}/index.json`,
      `static/${path}`,
    ];
  }
  const isReserved = /^(static|layouts)\//i.test(path);
  return [`static/${path}`, `static/${path}/index.html`, ...isReserved ? [] : [path]];
}

/** The decoded path without empty parts, unless a part tries to be more than a name. */
function plainPath(sitePath: string): string | undefined {
  try {
    const parts = sitePath.split("/").filter(Boolean).map(decodeURIComponent);
    return parts.some((part) => /[/\\:\0]/.test(part)) ? undefined : parts.join("/");
  } catch {
    return undefined;
  }
}

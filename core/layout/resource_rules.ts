import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { parse, type ParseError } from "jsonc-parser";
import { decodeText } from "../config/decode.ts";
import { tidied } from "../config/source.ts";
import { isValues, valueAt, type Values } from "../data/values.ts";
import type { Access } from "../site/access.ts";
import type { SiteFile, SiteFiles } from "../site/files.ts";
import { segmentsReadLoosely } from "../site/loose_path.ts";
import { throughMount } from "../site/mounts.ts";
import type { Site } from "../site/site.ts";
import { json } from "../wire/json/mod.ts";
import { resolveURL } from "../wire/url.ts";
import { GUARDED_PARTS, writtenAccess } from "./visible.ts";

const FRESH_MILLISECONDS = 1000;
const MAX_SEGMENTS = 32;
const URL_KEYS = ["resource", "header", "footer", "resourceParam.conf", "param.conf"]
  .flatMap((key) => [`${key}URL`, `${key}Url`]);

/** A view's use of a resource, with its rule and those of everything round it. */
export interface Use {
  key: string;
  access: Access[];
}

/** Which views of the site's layout files show a resource, so that their rules can guard it. */
export class ResourceRules {
  #byFile = new Map<string, { version: string; uses: Use[] }>();
  /** Empty for a site without rules. */
  #byKey = new Map<string, Use[]>();
  #readAt = -Infinity;

  constructor(private readonly site: Site, private readonly files: SiteFiles) {}

  /** The uses of the innermost resource that holds `sitePath`; `undefined` if no view names one. */
  usesOf(sitePath: string): Use[] | undefined {
    if (performance.now() - this.#readAt > FRESH_MILLISECONDS) this.#read();
    let uses: Use[] | undefined;
    if (this.#byKey.size === 0) return uses;
    let key = "";
    for (const segment of segmentsOf(sitePath)) {
      uses = this.#byKey.get(key += `/${segment}`) ?? uses;
    }
    return uses;
  }

  #read(): void {
    this.#byFile = new Map(
      this.#layoutFiles().map(({ path, version }) => {
        const known = this.#byFile.get(path);
        if (known?.version === version) return [path, known];
        return [path, { version, uses: this.#usesInFile(path, known?.uses) }];
      }),
    );
    const uses = [...this.#byFile.values()].flatMap(({ uses }) => uses);
    const hasRules = uses.some(({ access }) => access.length);
    this.#byKey = Map.groupBy(hasRules ? uses : [], ({ key }) => key);
    this.#readAt = performance.now();
  }

  /** A file that is broken or half saved must not open what it guards. */
  #usesInFile(path: string, before?: Use[]): Use[] {
    try {
      const errors: ParseError[] = [];
      const text = tidied(decodeText(Deno.readFileSync(path)));
      const written = parse(text, errors, { allowTrailingComma: true });
      return errors.length && before ? before : [...this.#usesIn(written, [])];
    } catch {
      // Gone, or nested beyond the stack. Its page says so.
      return before ?? [];
    }
  }

  #layoutFiles(): SiteFile[] {
    const namesIn = (folder: string, ending: RegExp) => {
      const path = join(this.site.root, folder);
      const names = existsSync(path) ? readdirSync(path, { recursive: true }).map(String) : [];
      return names.filter((name) => ending.test(name)).map((name) => name.replace(ending, ""));
    };
    return [...namesIn("layouts", /\.json$/i), ...namesIn("svc/layout", /.structure(\.json)?$/i)]
      .map((name) => encodeURI(name.replaceAll("\\", "/")))
      .flatMap((name) => this.files.find(`/svc/layout/${name}/structure`) ?? []);
  }

  *#usesIn(written: unknown, around: Access[]): Generator<Use> {
    for (const part of [written].flat().filter(isValues)) {
      const access = around.concat(writtenAccess(part) ?? []);
      for (const key of this.#keysIn(part)) yield { key, access };
      for (const name of GUARDED_PARTS) yield* this.#usesIn(part[name], access);
    }
  }

  *#keysIn(view: Values): Generator<string> {
    const { basePath, dialect } = this.site.settings;
    for (const name of URL_KEYS) {
      const value = valueAt(view, name);
      if (typeof value !== "string") continue;
      const isBare = dialect === "json" && /^resourceURL$/i.test(name);
      const written = isBare ? json.resourceURL(value.trim()) : value.trim();
      const url = resolveURL(basePath, throughMount(this.site, written));
      if (!url.startsWith(`${basePath}/`) || url.startsWith("//")) continue;
      // Up to the first placeholder: `svc/orders/${get.id}` may be any order.
      const path = url.slice(basePath.length).replace(/\?.*/s, "").replace(/\/[^/]*\$\{.*/s, "");
      const key = segmentsOf(path).map((segment) => `/${segment}`).join("");
      if (key !== "" && key !== "/svc") yield key;
    }
  }
}

/** A file answers with and without its ending. */
function segmentsOf(path: string): string[] {
  return segmentsReadLoosely(path).slice(0, MAX_SEGMENTS).map((segment) =>
    segment.replace(/\.(json|html)$/, "")
  );
}

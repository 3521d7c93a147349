import type { Assets } from "../assets/assets.ts";
import type { DocumentCache } from "../config/documents.ts";
import type { Memo } from "../data/memo.ts";
import type { Registry } from "../modules/registry.ts";
import type { SiteFiles } from "../site/files.ts";
import type { Site } from "../site/site.ts";

/** What a running portal keeps between requests. Nothing in it belongs to a visitor. */
export interface LoadedPortal {
  site: Site;
  files: SiteFiles;
  registry: Registry;
  /** The markup of built-in islands, by all that it was rendered from. */
  markup: Memo<string>;
  assets: Assets;
  documents: DocumentCache;
}

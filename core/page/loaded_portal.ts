import type { Assets } from "../assets/assets.ts";
import type { DocumentCache } from "../config/documents.ts";
import type { Registry } from "../modules/registry.ts";
import type { SiteFiles } from "../site/files.ts";
import type { Site } from "../site/site.ts";

/** What a running portal keeps between requests. Nothing in it belongs to a visitor. */
export interface LoadedPortal {
  site: Site;
  files: SiteFiles;
  registry: Registry;
  assets: Assets;
  documents: DocumentCache;
}

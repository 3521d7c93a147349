import type { Assets } from "../assets/assets.ts";
import type { DocumentCache } from "../config/documents.ts";
import type { Registry } from "../modules/registry.ts";
import type { SiteFiles } from "../site/files.ts";
import type { Site } from "../site/site.ts";
import type { KeptMarkup } from "./kept_markup.ts";
import type { RecentSources } from "./recent_sources.ts";

/** What a running portal keeps between requests. Nothing in it belongs to a visitor. */
export interface LoadedPortal {
  site: Site;
  files: SiteFiles;
  registry: Registry;
  markup: KeptMarkup;
  /** Absent in development, and where routes of the site's own may answer for its files. */
  sources?: RecentSources;
  assets: Assets;
  documents: DocumentCache;
}

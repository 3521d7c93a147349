import type { Catalog } from "../../core/i18n/catalog.ts";
import type { Site } from "../../core/site/site.ts";
import type { Collection } from "../../core/store/collection.ts";
import type { Visitor } from "../../core/store/model/permissions.ts";
import type { PortalContext } from "../context.ts";
import type { LiveStreams } from "./live.ts";

/** What all collections have in common. */
export interface Shared {
  site: Site;
  streams: LiveStreams;
  collections: Collection[];
  /** The translations for a visitor. */
  textsOf(c: PortalContext): Promise<Catalog | undefined>;
}

/** A request to a collection that has passed its `access`. */
export interface Call extends Shared {
  c: PortalContext;
  collection: Collection;
  visitor: Visitor;
  /** The route's `:name` segments, decoded. */
  params: Record<string, string>;
  /** The URL's query, with the `_…` pairs of a table's request for a page. */
  query: URLSearchParams;
  withTitles: boolean;
}

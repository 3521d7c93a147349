import { Hono } from "hono";
import { normalized } from "../../core/data/normalize.ts";
import type { Catalog } from "../../core/i18n/catalog.ts";
import { liesIn, segmentsReadLoosely } from "../../core/site/loose_path.ts";
import type { Site } from "../../core/site/site.ts";
import { type Collection, OUTDATED } from "../../core/store/collection.ts";
import { type Database, StorageFullError, TimeLimitError } from "../../core/store/database.ts";
import { DEFINITION_FILE } from "../../core/store/discover.ts";
import { sweepRegularly } from "../../core/store/import/pending.ts";
import type { Model } from "../../core/store/model/model.ts";
import { Refusal, UnavailableError } from "../../core/store/refusal.ts";
import { openStore } from "../../core/store/store.ts";
import { isRead, type PortalContext, type PortalEnv, refusalUnder, refuse } from "../context.ts";
import type { Shared } from "./call.ts";
import { LiveStreams } from "./live.ts";
import { isOn, queryOf } from "./query.ts";
import { refusalIn } from "./reply.ts";
import { paramsOf, routesAt } from "./routes.ts";
import { visitorOf } from "./visitor.ts";

export interface CollectionRoutes {
  routes: Hono<PortalEnv>;
  /** The `collection.json` files that state no `access`. */
  unguarded: string[];
  all: Collection[];
  /** None without collections. */
  database?: Database;
  endStreams(): void;
  /** Ends the live streams and closes the database. */
  close(): Promise<void>;
}

/** The REST API of every collection in the site, and the guard on the files beside it. */
export async function collectionRoutes(
  site: Site,
  declared: Model[],
  textsOf: (c: PortalContext) => Promise<Catalog | undefined>,
): Promise<CollectionRoutes> {
  const routes = new Hono<PortalEnv>();
  if (!declared.length) {
    return {
      routes,
      unguarded: [],
      all: [],
      endStreams() {},
      close: () => Promise.resolve(),
    };
  }

  const store = await openStore(site, declared);
  const stopSweeping = sweepRegularly(store.collections, site.log);
  const streams = new LiveStreams(site.settings.limits.liveConnections);
  const shared = { site, streams, collections: store.collections, textsOf };
  // The innermost folder wins.
  const mounts = store.collections
    .map((collection) => ({ collection, folder: segmentsReadLoosely(`svc/${collection.name}`) }))
    .sort((a, b) => b.folder.length - a.folder.length);

  routes.use(async (c, next) => {
    const path = c.get("sitePath");
    const segments = segmentsReadLoosely(path);
    const mount = mounts.find(({ folder }) => liesIn(folder, segments));
    if (!mount) return next();
    const { collection, folder } = mount;
    const refusal = refusalUnder(collection.definition.access, c, `svc/${collection.name}`);
    if (refusal) return refusal;
    if (isPrivate(collection, segments.slice(folder.length))) return refuse(c, 404, "Not found");
    const parts = path.split("/").filter(Boolean).map(decode);
    // Every spelling of the folder is guarded, but only its own is answered.
    const spelling = normalized(parts.slice(0, folder.length).join("/"));
    if (spelling !== normalized(`svc/${collection.name}`)) return next();
    try {
      return await answer(c, shared, collection, parts.slice(folder.length)) ?? next();
    } catch (error) {
      return refusalIn(await textsOf(c), c, await refusalFor(error, c, site, collection));
    }
  });

  let closed: Promise<void> | undefined;
  return {
    routes,
    unguarded: declared.filter(({ definition }) => !definition.access).map(({ file }) => file),
    all: store.collections,
    database: store.database,
    endStreams: () => streams.close(),
    close() {
      streams.close();
      stopSweeping();
      return closed ??= store.close();
    },
  };
}

/** The reply to a request for `rest` below the collection's folder, if it is the collection's. */
function answer(
  c: PortalContext,
  shared: Shared,
  collection: Collection,
  rest: string[],
): Promise<Response> | Response | undefined {
  const method = isRead(c.req.method) ? "GET" : c.req.method;
  const matches = routesAt(collection.definition.dataURL, rest);
  const route = matches.find((route) => route.method === method);
  if (route) {
    const query = queryOf(c);
    const withTitles = isOn(query, "_titles") ?? false;
    return route.answer({
      ...shared,
      c,
      collection,
      visitor: visitorOf(c),
      params: paramsOf(route, rest),
      query,
      withTitles,
    });
  }
  // Other names may be the site's files, or its own routes.
  const allowed = matches.filter(({ path }) => /^($|rows|_)/.test(path)).map(({ method }) =>
    method
  );
  if (!allowed.length) return undefined;
  c.header("allow", allowed.join(", ").replace("GET", "GET, HEAD"));
  return refuse(c, 405, `A collection does not answer ${method} here`);
}

/** What to tell the visitor of a failure. One that is a fault of Topspin's is thrown on. */
async function refusalFor(
  error: unknown,
  c: PortalContext,
  site: Site,
  collection: Collection,
): Promise<Refusal> {
  if (error instanceof Refusal) return error;
  if (!(error instanceof UnavailableError)) {
    if (!await collection.isOutdated().catch(() => false)) throw error;
    site.log({ level: "error", path: c.get("sitePath"), message: OUTDATED });
    return new Refusal(503, "The portal is being updated; try again shortly");
  }
  const isExplained = error instanceof TimeLimitError || error instanceof StorageFullError;
  const message = isExplained ? error.message : `Cannot reach the database: ${error.message}`;
  site.log({ level: "error", path: c.get("sitePath"), message });
  if (isExplained) return new Refusal(error instanceof StorageFullError ? 507 : 503, message);
  c.header("retry-after", "2");
  return new Refusal(503, "The database is not available just now. Try again shortly");
}

/** Files are served with or without their ending, so both spellings are held back. */
function isPrivate({ definition: { seed, dataURL } }: Collection, rest: string[]): boolean {
  if (rest.length !== 1) return false;
  const names = [DEFINITION_FILE, seed?.file ?? ""].flatMap(segmentsReadLoosely);
  return names.includes(rest[0]) ||
    (names.includes(`${rest[0]}.json`) && rest[0] !== dataURL.toLowerCase());
}

function decode(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

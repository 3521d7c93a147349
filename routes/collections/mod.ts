import { Hono } from "hono";
import { ConfigError, errorsAmong } from "../../core/config/problem.ts";
import { normalized } from "../../core/data/normalize.ts";
import type { Catalog } from "../../core/i18n/catalog.ts";
import type { SiteFiles } from "../../core/site/files.ts";
import { liesIn, segmentsReadLoosely } from "../../core/site/loose_path.ts";
import type { Site } from "../../core/site/site.ts";
import type { Collection } from "../../core/store/collection.ts";
import { deriveForm, deriveTable } from "../../core/store/derive.ts";
import { DEFINITION_FILE, findCollections } from "../../core/store/discover.ts";
import { Refusal, UnavailableError } from "../../core/store/refusal.ts";
import { openStore } from "../../core/store/store.ts";
import { isRead, type PortalContext, type PortalEnv, refusalUnder, refuse } from "../context.ts";
import { answerList } from "./list.ts";
import { LIVE_PATH, LiveStreams } from "./live.ts";
import { answerRecord, saveDerivedForm } from "./record.ts";
import { json, pathOf, refusalIn } from "./reply.ts";

export interface CollectionRoutes {
  routes: Hono<PortalEnv>;
  /** The `collection.json` files that state no `access`. */
  unguarded: string[];
  endStreams(): void;
  /** Ends the live streams and closes the database. */
  close(): Promise<void>;
}

/** What all collections have in common. */
interface Shared {
  site: Site;
  files: SiteFiles;
  streams: LiveStreams;
}

/** The REST API of every collection in the site, and the guard on the files beside it. */
export async function collectionRoutes(
  site: Site,
  files: SiteFiles,
  textsOf: (c: PortalContext) => Promise<Catalog | undefined>,
): Promise<CollectionRoutes> {
  const { declared, problems } = findCollections(site.root);
  if (errorsAmong(problems).length) throw new ConfigError(problems);
  for (const { severity: _, ...problem } of problems) site.log({ level: "warning", ...problem });
  const routes = new Hono<PortalEnv>();
  if (!declared.length) {
    return {
      routes,
      unguarded: [],
      endStreams() {},
      close: () => Promise.resolve(),
    };
  }

  const store = await openStore(site, declared);
  const streams = new LiveStreams(site.settings.limits.liveConnections);
  const shared = { site, files, streams };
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
      if (error instanceof Refusal) return refusalIn(await textsOf(c), c, error);
      if (!(error instanceof UnavailableError)) throw error;
      site.log({ level: "error", message: `Cannot reach the database: ${error.message}` });
      c.header("retry-after", "2");
      const refusal = new Refusal(503, "The database is not available just now. Try again shortly");
      return refusalIn(await textsOf(c), c, refusal);
    }
  });

  let closed: Promise<void> | undefined;
  return {
    routes,
    unguarded: declared.filter(({ definition }) => !definition.access).map(({ file }) => file),
    endStreams: () => streams.close(),
    close() {
      streams.close();
      return closed ??= store.close();
    },
  };
}

/** The reply to a request for `rest` below the collection's folder, if it is the collection's. */
function answer(
  c: PortalContext,
  { site, files, streams }: Shared,
  collection: Collection,
  rest: string[],
): Promise<Response> | Response | undefined {
  const { name, definition } = collection;
  const [first, key] = rest;
  const { method } = c.req;
  if (rest.length === 0 || (first === definition.dataURL && rest.length <= 2)) {
    const asksForOne = rest.length === 0 ? Boolean(c.req.query(definition.key.id)) : Boolean(key);
    if (isRead(method) && !asksForOne) return answerList(c, site, collection);
    return answerRecord(c, collection, { key, postCreates: rest.length === 0 });
  }
  if (rest.length > 1) return undefined;
  // A table's delete button without a URL of its own.
  if (method === "DELETE" && c.req.query("rowId") !== undefined) {
    return answerRecord(c, collection, {
      key: c.req.query(definition.key.id) ?? c.req.query("rowId"),
    });
  }
  if (method === "PATCH" && first === "pong-form") return saveDerivedForm(c, collection);
  if (!isRead(method)) return undefined;
  if (first === LIVE_PATH) return streams.open(c, collection);
  if (first !== "pong-form" && first !== "pong-table") return undefined;
  if (files.find(`${pathOf(collection)}/${first}`)) return undefined;
  return json(c, first === "pong-form" ? deriveForm(name, definition) : deriveTable(definition));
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

import { type Env, Hono } from "hono";
import { loadAssets } from "../core/assets/built.ts";
import { DocumentCache } from "../core/config/documents.ts";
import { ResourceRules } from "../core/layout/resource_rules.ts";
import { Registry } from "../core/modules/registry.ts";
import { KeptMarkup } from "../core/page/kept_markup.ts";
import type { LoadedPortal } from "../core/page/loaded_portal.ts";
import { RecentSources } from "../core/page/recent_sources.ts";
import { detailsOf } from "../core/page/render_view.tsx";
import { SiteFiles } from "../core/site/files.ts";
import { refuseOrWarn, type Site } from "../core/site/site.ts";
import { findCollections } from "../core/store/discover.ts";
import { modulesOf, PLAIN_TYPE } from "../modules/built_in.ts";
import { assetRoutes } from "./assets.ts";
import { collectionRoutes } from "./collections/mod.ts";
import { isRead, type PortalEnv, refuse } from "./context.ts";
import { derivedRoutes } from "./derived.ts";
import { fileRoutes } from "./files.ts";
import { boundedBodies, sameOriginWrites } from "./guards.ts";
import { healthRoutes } from "./health.ts";
import { openLogin } from "./login/mod.ts";
import { ownRoutes } from "./own_routes.ts";
import { pageRoutes } from "./pages.ts";
import { upstreamRoutes } from "./upstreams/mod.ts";
import { textsOf, visitsOn } from "./visits.ts";

export interface MountedSite {
  /** The collections and upstreams that state no `access`. */
  unguarded: string[];
  /** Ends the live streams, which would keep a server from stopping. */
  endStreams(): void;
  close(): Promise<void>;
}

/** Serves a site from `host`. Routes that `host` already has come first, for pages' requests too. */
export async function mountSite<HostEnv extends Env>(
  host: Hono<HostEnv>,
  site: Site,
  assetsOf: typeof loadAssets = loadAssets,
): Promise<MountedSite> {
  const { basePath, limits } = site.settings;
  const upstreams = upstreamRoutes(site);
  const loaded = await loadPortal(site, assetsOf);
  const hasOwnRoutes = host.routes.length > 0 || site.settings.server;
  if (!site.development && !hasOwnRoutes) loaded.sources = new RecentSources();
  const own = await ownRoutes(site, (request, env) => host.fetch(request, env));
  const { declared, problems } = findCollections(site.root);
  refuseOrWarn(site.log, problems);
  const derived = derivedRoutes(loaded, declared);
  const resourceRules = new ResourceRules(site, loaded.files);
  const visitOf = visitsOn(loaded, (request, env) => host.fetch(request, env));
  const collections = await collectionRoutes(site, declared, (c) => textsOf(visitOf(c)));
  const login = await openLogin(loaded, visitOf, collections.database).catch(async (error) => {
    await collections.close();
    throw error;
  });

  const portal = new Hono<PortalEnv>({ getPath: (request) => pathBelow(basePath, request.url) })
    .use(async (c, next) => {
      c.set("sitePath", c.req.path);
      c.set("resourceRules", resourceRules);
      await next();
      c.res.headers.set("x-content-type-options", "nosniff");
    })
    .route("/", healthRoutes(collections.database ?? login.database, collections.all, site.log))
    .route("/", assetRoutes(loaded.assets))
    .use(sameOriginWrites, boundedBodies(limits))
    .route("/", login.routes)
    .route("/", own)
    .route("/", pageRoutes(visitOf))
    .route("/", derived)
    .route("/", collections.routes)
    .route("/", fileRoutes(loaded))
    .route("/", upstreams)
    .notFound((c) =>
      !isRead(c.req.method) && loaded.files.find(c.get("sitePath"))
        ? refuse(c, 405, "This resource is a file, and can only be read")
        : refuse(c, 404, `There is nothing at ${basePath}${c.get("sitePath").slice(0, 200)}`)
    )
    .onError((error, c) => {
      site.log({ level: "error", path: c.get("sitePath"), message: detailsOf(error) });
      return refuse(
        c,
        500,
        site.development ? error.message : "Something went wrong on the server",
      );
    });

  // Without its slash, the page's relative links would lead out of the base path.
  if (basePath) {
    host.get(basePath, (c) => c.redirect(`${basePath}/${new URL(c.req.url).search}`, 308));
  }
  host.all(`${basePath}/*`, (c) => portal.fetch(c.req.raw, c.env ?? {}));
  return {
    unguarded: [...collections.unguarded, ...unguardedUpstreams(site)],
    endStreams: () => collections.endStreams(),
    close: async () => void await Promise.all([collections.close(), login.close()]),
  };
}

/** For a server that may be public: it cannot see a proxy in front of it, or its host's address. */
export function warnOfUnguarded(site: Site, unguarded: string[]): void {
  if (!unguarded.length || site.development) return;
  const message = 'Found no "access", so anyone who reaches this server may read and write';
  site.log({ level: "warning", message, unguarded });
}

function unguardedUpstreams({ settings }: Site): string[] {
  return Object.entries(settings.upstreams)
    .flatMap(([mount, { access }]) => access ? [] : `the upstream "${mount}" in site.json`);
}

async function loadPortal(site: Site, assetsOf: typeof loadAssets): Promise<LoadedPortal> {
  const modules = modulesOf(site.root);
  const registry = new Registry(modules, PLAIN_TYPE);
  // In production a built-in module waits for the first page that has it.
  const atOnce = modules.filter(({ isBuiltIn }) => site.development || !isBuiltIn);
  const [assets] = await Promise.all([
    assetsOf(modules, site),
    registry.import(atOnce.map(({ type }) => type)),
  ]);
  const [files, documents] = [new SiteFiles(site), new DocumentCache(site)];
  return { site, registry, assets, markup: new KeptMarkup(), files, documents };
}

/** Still percent-encoded, and with dot segments resolved. */
function pathBelow(basePath: string, url: string): string {
  const { pathname } = new URL(url);
  return pathname.startsWith(`${basePath}/`)
    ? pathname.slice(basePath.length)
    : "/_topspin/outside";
}

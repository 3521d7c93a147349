import { signal } from "@preact/signals";
import { type Checked, valueOrThrow } from "../config/check.ts";
import type { ConfigDocument } from "../config/documents.ts";
import type { Problem } from "../config/problem.ts";
import { sanitize } from "../html/sanitize_server.ts";
import { Hub } from "../hub/hub.ts";
import { Session } from "../hub/session.ts";
import { originsOf } from "../layout/origins.ts";
import type { Slot } from "../layout/tree.ts";
import type { User } from "../site/access.ts";
import { dialectsOf } from "../site/mounts.ts";
import type { Question } from "../ui/question.tsx";
import type { Page } from "../view/page.ts";
import { QueryKey } from "../view/query.ts";
import { FILE_HEADER } from "../wire/headers.ts";
import { json } from "../wire/json/mod.ts";
import { pong2 } from "../wire/pong2/mod.ts";
import type { Reply } from "../wire/reply.ts";
import type { LoadedPortal } from "./loaded_portal.ts";
import { type CallApp, Resources } from "./resources.ts";

const PORTAL_KEYS: string[] = Object.values(QueryKey);

/** Everything that belongs to one request for a page. No other request can see any of it. */
export class Visit {
  readonly url: URL;
  readonly page: Page;
  readonly resources: Resources;
  readonly nonce: string = crypto.randomUUID();
  /** The other origins that the page's layouts and definitions name. */
  readonly origins: Set<string> = new Set();
  readonly warnings: Set<Problem> = new Set();
  /** The modules on the page, by id, once its layout is loaded. */
  readonly slots: Map<string, Slot> = new Map();
  /** What a module asked during a post, and the visitor has yet to answer. */
  question?: Question;
  isConfirmed = false;

  constructor(
    readonly portal: LoadedPortal,
    readonly request: Request,
    readonly user: User | undefined,
    callApp: CallApp,
  ) {
    const { site, sources } = portal;
    const base = site.settings.basePath;
    const resources = this.resources = new Resources(
      site,
      request,
      callApp,
      sources && ((url, load) => sources.get(url, user, load)),
    );
    const { search, searchParams } = this.url = new URL(request.url);
    const query = Object.fromEntries(
      [...searchParams].filter(([key]) => !PORTAL_KEYS.includes(key)),
    );
    this.page = {
      info: {
        base,
        layout: query.layout || "main",
        query,
        lang: site.settings.language,
        dialects: dialectsOf(site),
        development: site.development,
      },
      hub: new Hub(),
      search: signal(search),
      session: new Session({
        read: () => resources.cookie,
        write: (cookie) => resources.setCookie(cookie),
      }, base),
      dialects: { json, "pong-2": pong2 },
      send: (wireRequest) => resources.fetch(wireRequest),
      confirm: (question, yes) => {
        if (!this.isConfirmed) this.question = { question, yes };
        return Promise.resolve(this.isConfirmed);
      },
      sanitize,
    };
  }

  /** The checked value, or a `ConfigError`. Its warnings become the page's. */
  accept<T>(checked: Checked<T>): T {
    const value = valueOrThrow(checked);
    for (const warning of checked.problems) this.warnings.add(warning);
    return value;
  }

  /** The layout or definition in a reply, named after its file if it is one of the site's. */
  documentIn(reply: Reply, url: string): ConfigDocument {
    const ownFile = reply.headers.get(FILE_HEADER);
    const file = ownFile ? decodeURIComponent(ownFile) : url.split("?")[0];
    const document = this.portal.documents.get(file, reply.text);
    for (const origin of originsOf(document, this.page.info.lang, this.user)) {
      this.origins.add(origin);
    }
    return document;
  }
}

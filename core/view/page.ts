import type { Signal } from "@preact/signals";
import type { Hub } from "../hub/hub.ts";
import type { Session } from "../hub/session.ts";
import type { Dialect, PageQuery } from "../wire/dialect.ts";
import type { DialectName } from "../wire/dialect_name.ts";
import type { Reply } from "../wire/reply.ts";
import type { WireRequest } from "../wire/request.ts";

/** What is known about the page. It travels to the browser as JSON. */
export interface PageInfo {
  /** The site's base path: `""` or `/portal`. */
  base: string;
  layout: string;
  query: PageQuery;
  /** As PoNG writes it: `EN`, `DE`. */
  lang: string;
  /** Translations by the text as written. The browser has only those that it may need. */
  texts?: Record<string, string>;
  /** Dialects by the rooted path from which they hold, longest first; the last is the site's. */
  dialects: [path: string, name: DialectName][];
  /** The layout reply's `X-Protect` header. */
  token?: string;
  development?: boolean;
}

/** What the views of one page share, and the few things that server and browser do differently. */
export interface Page {
  info: PageInfo;
  hub: Hub;
  session: Session;
  /** The page's query string as it stands, with every view's state in it. */
  search: Signal<string>;
  dialects: Partial<Record<DialectName, Dialect>>;
  send(request: WireRequest, signal?: AbortSignal): Promise<Reply>;
  confirm(question: string, yes: string): Promise<boolean>;
  /** On the server only; the browser loads its sanitiser when it first meets HTML. */
  sanitize?(html: string): string;
  /** In the browser only: replaces a view with the news of its fault. */
  crash?(id: string, error: unknown): void;
}

export function dialectAt(
  { info, dialects }: Pick<Page, "info" | "dialects">,
  url: string,
): Dialect {
  const path = `${url.split("?")[0]}/`;
  const [, name] = info.dialects.find(([mount]) => path.startsWith(mount))!;
  return dialects[name]!;
}

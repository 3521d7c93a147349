import type * as z from "zod";
import { type Checked, partAt } from "../config/check.ts";
import type { ConfigDocument } from "../config/documents.ts";
import { sanitize } from "../html/sanitize_server.ts";
import type { Place, Slot } from "../layout/tree.ts";
import type { User } from "../site/access.ts";
import { behindMount, throughMount } from "../site/mounts.ts";
import type { Site } from "../site/site.ts";
import { accountOf, type AccountState } from "../ui/account.tsx";
import type { Page } from "../view/page.ts";
import { QueryKey } from "../view/query.ts";
import { type Params, View } from "../view/view.ts";
import type { SetData, Update } from "../wire/effects.ts";
import { FILE_HEADER, READ_ONLY_HEADER } from "../wire/headers.ts";
import type { Reply } from "../wire/reply.ts";
import type { Resources } from "./resources.ts";
import { ViewScripts } from "./scripts.ts";

/** What a view needs of the visit. The whole of it would lead back here, through the registry. */
interface Visit {
  portal: { site: Site };
  url: URL;
  user: User | undefined;
  nonce: string;
  resources: Resources;
  slots: ReadonlyMap<string, Slot>;
  accept<T>(checked: Checked<T>): T;
  documentIn(reply: Reply, url: string): ConfigDocument;
}

/** What a loader is given: the view as its component will know it, and what only the server has. */
export class ServerView<Config = unknown> extends View {
  /** The checked configuration. */
  config!: Config;
  /** The latest messages to this view. The loader runs again when another arrives. */
  inbox: { update?: Update; setData?: SetData } = {};
  /** Set it to have a view without an island rendered anew at this interval. */
  refreshSeconds?: number;
  /** Set it to a reply's `LIVE_HEADER` to have such a view rendered anew for each change. */
  liveURL?: string;
  /** Whether its definition came from a resource that the visitor may not write to. */
  isReadOnly = false;
  /** Set it in a view that shows the page's main heading. It also names the window. */
  pageTitle?: string;
  readonly params: Params;
  readonly place: Place;
  /** For a dialog: the id of the view that it belongs to, and the name of its button. */
  readonly owner?: { id: string; actionName?: string };
  readonly scripts: ViewScripts;
  readonly #visit: Visit;
  readonly #asSource: View;

  /** `pageFor(true)` is the page whose requests get the site's files as they are written. */
  constructor(
    visit: Visit,
    pageFor: (wantsSource: boolean) => Page,
    slot: Slot,
    resourceURL: string,
  ) {
    super(pageFor(false), slot.id, resourceURL);
    this.#asSource = new View(pageFor(true), slot.id, resourceURL);
    this.#visit = visit;
    this.params = { ...slot.params, get: this.page.info.query };
    this.place = slot.place;
    this.owner = slot.owner && { id: slot.owner.view.id, actionName: slot.owner.actionName };
    this.scripts = new ViewScripts(slot.id, visit.nonce);
  }

  get user(): User | undefined {
    return this.#visit.user;
  }

  /** For `Account`. Nothing on a site without sign-in. */
  get account(): AccountState | undefined {
    return accountOf(this.#visit.portal.site.settings.auth, this.user);
  }

  /** How long a page waits for a view before it sends it in its loading state. */
  get loadSeconds(): number {
    return this.#visit.portal.site.settings.limits.viewSeconds;
  }

  /** Whether this page follows a successful post to this view. */
  get done(): boolean {
    return this.#visit.url.searchParams.get(QueryKey.done) === this.id;
  }

  /**
   * Whether the server can load the URL. `fetch` works either way, but for another origin the
   * browser must fetch the reply and hand it back; an island had better load much data itself.
   */
  reaches(url: string): boolean {
    return this.#visit.resources.reaches(url);
  }

  /** Loads JSON that an author wrote, and checks it. Its problems are reported as a layout's are. */
  async fetchChecked<T>(url: string, schema: z.ZodType<T>): Promise<T> {
    const reply = await this.#asSource.fetch(url);
    this.isReadOnly ||= reply.headers.has(READ_ONLY_HEADER);
    return this.#visit.accept(this.#visit.documentIn(reply, url).checked(schema));
  }

  /** An address found in the reply from `url`, as the visitor's browser can reach it. */
  resolveFrom(url: string, address: string): string | undefined {
    const { site } = this.#visit.portal;
    const target = URL.parse(address, new URL(behindMount(site, url), this.#visit.url));
    return target ? throughMount(site, target.href) : undefined;
  }

  /** A view of this page as the layout has it, if the visitor may see that view. */
  writtenView(id: string): unknown {
    const slot = this.#visit.slots.get(id);
    return slot && partAt(slot.document.source.value, slot.path);
  }

  /** Whether the reply is one of the site's own files. */
  trusts(reply: Reply): boolean {
    return reply.headers.has(FILE_HEADER);
  }

  /** A reply as markup that is safe to insert: the site's own files whole, others allow-listed. */
  html(reply: Reply): string {
    return this.trusts(reply)
      ? reply.text.replace(/<(script|style)(?=[\s>])/gi, `<$1 nonce="${this.#visit.nonce}"`)
      : sanitize(reply.text);
  }
}

import { existsSync } from "node:fs";
import { join } from "node:path";
import { nearest } from "../config/suggest.ts";
import type { Values } from "../data/values.ts";
import { translateKeys } from "../i18n/translate_keys.ts";
import type { Slot } from "../layout/tree.ts";
import type { Submitted } from "../modules/definition.ts";
import { isLacking } from "../modules/lacking.ts";
import type { ModuleEntry } from "../modules/registry.ts";
import { extModulePath, extModuleProblem } from "../pong/ext_modules.ts";
import { hasScriptLink, SCRIPT_LINK_PROBLEM } from "../pong/script_links.ts";
import type { Relayed } from "../view/boot.ts";
import type { Page } from "../view/page.ts";
import { View, type ViewProps } from "../view/view.ts";
import type { Message, Output } from "../wire/effects.ts";
import { Failure } from "../wire/failure.ts";
import { Reply } from "../wire/reply.ts";
import type { WireRequest } from "../wire/request.ts";
import { loadConfig } from "./load_config.ts";
import { ServerView } from "./server_view.ts";
import type { Visit } from "./visit.ts";

export type ViewState =
  | { status: "loading" }
  | { status: "asleep" }
  | { status: "ready"; props: ViewProps<unknown, unknown> }
  | { status: "shown"; output: Output }
  | { status: "needs"; request: WireRequest }
  | { status: "failed"; error: unknown };

/** A layout names a type that the site does not have. */
export class UnknownType extends Failure {}

/** One slot on its way from the layout to its props. */
export class ViewLoad {
  state: ViewState = { status: "loading" };
  readonly entry?: ModuleEntry;
  readonly view: ServerView;
  /** It is out of sight. Its data can wait, but the page needs its styles and origins now. */
  isAsleep = false;
  /** Called whenever `state` stops being "loading". */
  onSettled = (): void => {};
  readonly #visit: Visit;
  readonly #relayed: readonly Relayed[];
  #unusableURL?: unknown;
  #configured?: Promise<void>;
  #turn = 0;
  #hasScriptLink = false;

  constructor(visit: Visit, readonly slot: Slot, relayed: readonly Relayed[] = []) {
    this.#visit = visit;
    this.#relayed = relayed;
    this.entry = visit.portal.registry.get(slot.type);
    this.view = new ServerView(
      visit,
      (wantsSource) => this.#page(wantsSource),
      slot,
      this.#resourceURL(),
    );
    if (slot.callback) this.view.scripts.define("callback", [], slot.callback);
  }

  /** Takes note of a message, and says whether the view must be loaded again for it. */
  receive(message: Message): boolean {
    if (message.kind === "show") {
      this.#turn++;
      this.#settle({ status: "shown", output: message.output });
      return false;
    }
    // An update without parameters asks for fresh data, which is what a page being loaded has.
    if (message.kind === "update" && !message.params) return false;
    this.view.inbox = { [message.kind]: message };
    return this.entry?.module.load !== undefined;
  }

  /** Loads the view; with `submitted`, from the data that its `submit` returned. */
  async load(submitted?: Submitted<unknown>): Promise<void> {
    const turn = ++this.#turn;
    this.state = { status: "loading" };
    let state: ViewState;
    try {
      const entry = await this.#configure();
      state = this.isAsleep
        ? { status: "asleep" }
        : { status: "ready", props: await this.#loadProps(entry, submitted) };
    } catch (error) {
      state = { status: "failed", error };
    }
    if (turn === this.#turn) this.#settle(state);
  }

  /** Hands a post to the module. A fault becomes the view's state. */
  async submit(fields: FormData): Promise<Submitted<unknown> | undefined> {
    try {
      const { module } = await this.#configure();
      if (!module.submit) throw new Failure(this.view.t("This needs JavaScript"));
      return await module.submit(this.view, fields);
    } catch (error) {
      this.#settle({ status: "failed", error });
    }
  }

  /** The rows that the module brings. If it cannot be configured, its own frame will say why. */
  async rows(): Promise<Values[]> {
    try {
      const { module } = await this.#configure();
      return module.rows?.(this.view) ?? [];
    } catch (error) {
      this.#settle({ status: "failed", error });
      return [];
    }
  }

  async #loadProps(
    entry: ModuleEntry,
    submitted?: Submitted<unknown>,
  ): Promise<ViewProps<unknown, unknown>> {
    const { id, resourceURL, params, config } = this.view;
    const data = submitted?.data ?? await entry.module.load?.(this.view);
    const props = { id, resourceURL, params, config, data };
    const prepared = await this.#visit.portal.registry.islandOf(entry)?.island?.prepare?.(props);
    return { ...props, prepared };
  }

  async #configure(): Promise<ModuleEntry> {
    const { entry, slot, view } = this;
    if (!entry && isLacking(slot.type)) {
      throw new UnknownType(view.t("PoNG's module {type} is not available here", { ...slot }));
    }
    if (!entry && await this.#isExtModule()) throw new UnknownType(extModuleProblem(slot.type!));
    if (!entry) {
      const match = nearest(slot.type!, this.#visit.portal.registry.types);
      throw new UnknownType(`There is no module "${slot.type}". The nearest is "${match}"`);
    }
    if (entry.broken || this.#unusableURL) throw entry.broken ?? this.#unusableURL;
    await (this.#configured ??= loadConfig(this.#visit, slot, entry.module, view).then((config) => {
      const [keys, catalog] = [entry.module.texts, view.page.info.texts];
      view.config = keys && catalog ? translateKeys(config, keys, catalog) : config;
    }));
    return entry;
  }

  async #isExtModule(): Promise<boolean> {
    const { portal: { site }, page, resources } = this.#visit;
    if (!/^[\w-]+$/.test(this.slot.type!)) return false;
    const path = extModulePath(this.slot.type!);
    if (existsSync(join(site.root, path))) return true;
    return site.settings.dialect === "pong-2" &&
      await resources.fetch({ url: `${page.info.base}/${path}` })
        .then((reply) => reply.status === 200 && !/^\s*[<[{]/.test(reply.text), () => false);
  }

  #noteScriptLinks(reply: Reply): Reply {
    const { document, path } = this.slot;
    if (this.#visit.portal.site.development && !this.#hasScriptLink && hasScriptLink(reply.text)) {
      this.#hasScriptLink = true;
      this.#visit.warnings.add(document.source.problemAt(path, SCRIPT_LINK_PROBLEM, "warning"));
    }
    return reply;
  }

  #settle(state: ViewState): void {
    this.state = state;
    this.onSettled();
  }

  /** The visit's page, but with requests to other origins passed on to the browser. */
  #page(wantsSource: boolean): Page {
    const { page, resources } = this.#visit;
    const send = (request: WireRequest): Promise<Reply> => {
      // A post without JavaScript has no browser to turn to.
      if (resources.reaches(request.url) || this.#turn === 0) {
        return resources.fetch(request, wantsSource).then((reply) => this.#noteScriptLinks(reply));
      }
      const answer = this.#relayed.find(({ url }) => url === request.url);
      if (answer) {
        const headers = new Headers({ "content-type": answer.contentType });
        return Promise.resolve(new Reply(answer.status, headers, answer.text));
      }
      this.#turn++;
      this.#settle({ status: "needs", request });
      // The loader stops here. It starts over when the browser brings the reply.
      return new Promise(() => {});
    };
    return { ...page, send };
  }

  #resourceURL(): string {
    const { resourceURL, place } = this.slot;
    if (!resourceURL || resourceURL === "-") return "";
    const site = new View(this.#visit.page, "", "");
    try {
      const url = place === "section" ? resourceURL : site.dialect.resourceURL(resourceURL);
      return url === "-" ? "" : site.url(url);
    } catch (error) {
      this.#unusableURL = error;
      return "";
    }
  }
}

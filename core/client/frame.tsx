import { Component, type ComponentChildren, hydrate, render, type VNode } from "preact";
import { followChanges } from "../live/mod.ts";
import { ViewProblem } from "../ui/problem.tsx";
import { ASSETS_PATH, type ViewBoot } from "../view/boot.ts";
import { handledKinds, ViewContext } from "../view/hooks.ts";
import type { IslandFile } from "../view/island_file.ts";
import type { Page } from "../view/page.ts";
import { View } from "../view/view.ts";
import type { Message, Output } from "../wire/effects.ts";
import { Failure, messageOf } from "../wire/failure.ts";

/** One view's element in the browser: hydrates its island, and swaps its content when asked. */
export class Frame {
  #view: View;
  #boot: ViewBoot;
  readonly #element: HTMLElement;
  /** What the server is to render the view with. */
  #messages: Message[] = [];
  /** Aborted as soon as newer content is on its way. */
  #turn = new AbortController();
  #isReplaced = false;
  #stopFollowing?: () => void;
  #timer?: ReturnType<typeof setInterval>;

  constructor(page: Page, element: HTMLElement, boot: ViewBoot) {
    this.#view = new View(page, boot.id, boot.resourceURL);
    this.#boot = boot;
    this.#element = element;
    element.addEventListener("click", (event) => {
      if (!(event.target as Element).closest("[data-retry]")) return;
      event.preventDefault();
      this.#refill();
    });
  }

  async start(): Promise<void> {
    const { asleep, late, needs } = this.#boot;
    if (asleep) return this.#startWhenShown();
    if (late || needs) this.#refill();
    else await this.#wake().catch((error) => this.crash(error));
    this.#view.page.hub.receive(this.#view.id, (message) => this.#receive(message));
  }

  crash(error: unknown): void {
    const view = this.#view;
    const isForVisitors = error instanceof Failure;
    if (!isForVisitors) console.error(`The view "${view.id}" failed:`, error);
    const message = isForVisitors ? error.message : view.t("This view has stopped working");
    const details = !isForVisitors && view.page.info.development ? messageOf(error) : undefined;
    this.#replace(<ViewProblem message={message} details={details} />);
  }

  #startWhenShown(): void {
    const observer = new ResizeObserver(() => {
      if (!this.#element.offsetWidth) return;
      observer.disconnect();
      this.#boot.asleep = false;
      this.start();
    });
    observer.observe(this.#element);
  }

  #receive(message: Message): void {
    if (message.kind === "show") return void this.#show(message.output);
    if (handledKinds.get(this.#view)?.has(message.kind)) return;
    if (!this.#boot.reloads && !this.#isReplaced) return;
    const justReloads = message.kind === "update" && !message.params;
    this.#messages = justReloads
      ? this.#messages.filter(({ kind }) => kind === "update")
      : [message];
    this.#refill();
  }

  #refreshIfIdle(): void {
    // A slow reply is waited for: asking again would cancel it, and then none would ever arrive.
    if (document.hidden || this.#element.matches(":focus-within, :hover, [aria-busy]")) return;
    this.#refill();
  }

  async #show(output: Output): Promise<void> {
    const signal = this.#nextTurn();
    const { OutputView } = await import("./overlays.tsx");
    if (signal.aborted) return;
    this.#element.ariaLive = "polite";
    this.#replace(<OutputView output={output} />);
  }

  async #refill(): Promise<void> {
    const signal = this.#nextTurn();
    const { hub } = this.#view.page;
    this.#element.ariaBusy = "true";
    try {
      const { fetchFragment, nodesOf, runScripts } = await import("./fragment.ts");
      const fragment = await fetchFragment(this.#view, this.#messages, this.#boot.needs, signal);
      if (signal.aborted) return;
      this.#empty();
      this.#boot = fragment.view;
      this.#isReplaced = false;
      // The new content already reflects what was waiting, if a loader has seen it.
      if (fragment.view.reloads) hub.inbox(fragment.view.id).value = [];
      this.#element.append(nodesOf(fragment.html));
      runScripts(fragment.scripts);
      hub.dispatch(fragment.effects);
      if (fragment.view.island) this.#element.ariaBusy = "true";
      await this.#wake();
      if (!signal.aborted) this.#element.ariaBusy = null;
    } catch (error) {
      if (!signal.aborted) this.crash(error);
    }
  }

  async #wake(): Promise<void> {
    const { id, resourceURL, island, texts, callback, live, refreshSeconds } = this.#boot;
    const { signal } = this.#turn;
    if (refreshSeconds) {
      this.#timer ??= setInterval(() => this.#refreshIfIdle(), refreshSeconds * 1000);
    }
    if (live) {
      this.#messages = live.messages;
      this.#stopFollowing ??= followChanges({
        url: () => this.#boot.live?.url,
        reload: () => this.#refill(),
      });
    }
    if (island) {
      const { info } = this.#view.page;
      const { base, query } = info;
      info.texts = { ...info.texts, ...texts };
      const { file, params, config, data } = island;
      const props = { id, resourceURL, params: { ...params, get: query }, config, data };
      const { default: Island, prepare }: IslandFile = await import(
        `${base}${ASSETS_PATH}/${file}`
      );
      const prepared = await prepare?.(props);
      if (signal.aborted) return;
      hydrate(this.#inView(<Island {...props} prepared={prepared} />), this.#element);
    }
    // An author's faulty callback is reported as any script's is, and leaves the view alone.
    if (callback) queueMicrotask(() => this.#view.runScript("callback"));
  }

  #replace(content: VNode): void {
    // Rendering over the last reply keeps it in sight until the next one is ready.
    if (!this.#isReplaced) this.#empty();
    this.#isReplaced = true;
    this.#element.ariaBusy = null;
    render(this.#inView(content), this.#element);
  }

  #empty(): void {
    render(null, this.#element);
    this.#element.replaceChildren();
    this.#element.ariaBusy = null;
    this.#view = new View(this.#view.page, this.#boot.id, this.#boot.resourceURL);
  }

  #nextTurn(): AbortSignal {
    this.#turn.abort();
    this.#turn = new AbortController();
    return this.#turn.signal;
  }

  #inView(content: VNode): VNode {
    return (
      <ViewContext.Provider value={this.#view}>
        <Boundary onError={(error) => this.crash(error)}>{content}</Boundary>
      </ViewContext.Provider>
    );
  }
}

class Boundary extends Component<{ onError(error: unknown): void }, { failed?: boolean }> {
  override componentDidCatch(error: unknown): void {
    this.setState({ failed: true }, () => queueMicrotask(() => this.props.onError(error)));
  }

  override render(): ComponentChildren {
    return this.state.failed ? null : this.props.children;
  }
}

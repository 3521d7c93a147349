import { type Signal, signal } from "@preact/signals";
import type { Effect, Message, Navigate, OpenDialog } from "../wire/effects.ts";
import { Failure } from "../wire/failure.ts";

/** A line about what just happened, such as "Saved". */
export interface Notice {
  text: string;
  failed?: boolean;
}

const NOTICES_KEPT = 3;

/**
 * How the views of one page reach each other. Each view's inbox is a signal that keeps the latest
 * message of each kind, so it does not matter whether sender or receiver hydrates first.
 */
export class Hub {
  readonly dialog: Signal<OpenDialog | undefined> = signal();
  readonly navigation: Signal<Navigate | undefined> = signal();
  readonly notices: Signal<Notice[]> = signal([]);
  readonly #inboxes = new Map<string, Signal<Message[]>>();
  /** Every view's id, with its `resourceURL` if it stands among the rows and columns. */
  readonly resources: Map<string, string | undefined> = new Map();

  inbox(id: string): Signal<Message[]> {
    if (!this.#inboxes.has(id)) this.#inboxes.set(id, signal([]));
    return this.#inboxes.get(id)!;
  }

  /** Carries out the effects. An update that closes a cycle is dropped, and reported last. */
  dispatch(effects: readonly Effect[], sender = ""): void {
    let cycle: string[] | undefined;
    for (const effect of effects) {
      if (effect.kind === "dialog") this.dialog.value = effect;
      else if (effect.kind === "navigate") this.navigation.value = effect;
      else {
        for (const to of this.#receivers(effect.to, sender)) {
          if (effect.kind !== "update") this.#post({ ...effect, to });
          else if (effect.trail?.includes(to)) cycle = [...effect.trail, to];
          else this.#post({ from: this.resources.get(sender), ...effect, to });
        }
      }
    }
    if (cycle) throw new Failure(`Stopped updates that go round in a circle: ${cycle.join(" → ")}`);
  }

  /** Calls `handle` once for each message to a view, those already waiting included. */
  receive(id: string, handle: (message: Message) => void): () => void {
    const seen = new WeakSet<Message>();
    return this.inbox(id).subscribe((messages) => {
      for (const message of messages) {
        if (seen.has(message)) continue;
        seen.add(message);
        handle(message);
      }
    });
  }

  notify(notice: Notice): void {
    this.notices.value = [...this.notices.peek(), notice].slice(-NOTICES_KEPT);
  }

  #post(message: Message): void {
    const inbox = this.inbox(message.to);
    inbox.value = [...inbox.peek().filter(({ kind }) => kind !== message.kind), message];
  }

  #receivers(resId: string, sender: string): string[] {
    const { resources } = this;
    if (resId === "this") return [sender];
    if (resId === "*") {
      const resource = resources.get(sender);
      return [...resources.keys()].filter((id) =>
        resource && id !== sender && resources.get(id) === resource
      );
    }
    // Scripts written for PoNG name the content element.
    return [resources.has(resId) ? resId : resId.replace(/Content$/, "")];
  }
}

import { useMemo, useState } from "preact/hooks";
import { messageOf, useUpdate, useView, type View } from "topspin/island";
import { signal } from "@preact/signals";
import { usePolling } from "../polling/use_polling.ts";
import { loadState, sendInput } from "./service.ts";
import type { IoConfig, IoElement, IoState } from "./types.ts";

/** A panel in the browser. Its requests take turns, so an old reply never undoes an input. */
export class Panel {
  readonly state = signal<IoState>({});
  /** What the visitor has set, until the service has answered. */
  readonly pending = signal(new Map<IoElement, string | undefined>());
  /** What was last set with success, for a control whose value the service does not report. */
  readonly sent = new Map<IoElement, string | undefined>();
  /** Why the latest input failed. A poll does not clear it. */
  readonly refusal = signal("");
  #queue: Promise<unknown> = Promise.resolve();
  #isReloadWaiting = false;

  constructor(private readonly view: View, private readonly config: IoConfig, state: IoState) {
    this.state.value = state;
  }

  reload(): void {
    if (this.#isReloadWaiting) return;
    this.#isReloadWaiting = true;
    this.#inTurn(() => {
      this.#isReloadWaiting = false;
      return this.#load();
    });
  }

  /** Moves a control without sending, as while a slider is dragged. */
  hold(element: IoElement, value?: string): void {
    this.pending.value = new Map(this.pending.value).set(element, value);
  }

  send(element: IoElement, value?: string): void {
    this.hold(element, value);
    this.#inTurn(async () => {
      // Of a slider's many steps only the last matters.
      if (element.type === "Poti" && this.pending.value.get(element) !== value) return;
      try {
        const reply = await sendInput(this.view, this.config, element, value);
        this.refusal.value = "";
        this.sent.set(element, value);
        if (reply && !element.dataURL) {
          this.state.value = { ...this.state.value, reply, problem: undefined };
        } else await this.#load();
      } catch (error) {
        this.view.notify(this.refusal.value = messageOf(error), true);
      }
      const others = [...this.pending.value]
        .filter(([other, held]) => other !== element || held !== value);
      this.pending.value = new Map(others);
    });
  }

  async #load(): Promise<void> {
    const next = await loadState(this.view, this.config);
    if (next.problem && !this.state.value.problem) this.view.notify(next.problem, true);
    this.state.value = next;
  }

  #inTurn(work: () => Promise<void>): void {
    this.#queue = this.#queue.then(work).catch((error) =>
      this.view.page.crash?.(this.view.id, error)
    );
  }
}

/** A panel that polls and follows `update`, with its interval in milliseconds and a way to set it. */
export function usePanel(
  config: IoConfig,
  state: IoState,
): [Panel, number, (milliseconds: number) => void] {
  const view = useView();
  const panel = useMemo(() => new Panel(view, config, state), []);
  const [interval, setIntervalTo] = useState(config.poll ?? 0);
  useUpdate(() => panel.reload());
  usePolling(interval, () => panel.reload());
  return [panel, interval, setIntervalTo];
}

export interface PongEvent {
  channel?: string;
  text?: unknown;
}

export interface EventGlobals {
  publishEvent(channel: string, event?: PongEvent): void;
  subscribeEvent(channel: string, listener: (event: PongEvent) => void): void;
  /** The status lines that were published before the client had started. */
  earlyFeedback?: PongEvent[];
}

/**
 * Defines PoNG's two globals. An author's script may call them before the client has started, so
 * this function is written into the page as its own source, and can use nothing from outside.
 */
export function offerEvents(): void {
  const listeners = new Map<string, ((event: PongEvent) => void)[]>();
  const page = globalThis as unknown as EventGlobals;
  page.earlyFeedback = [];
  page.subscribeEvent = (channel, listener) => {
    listeners.set(channel, [...listeners.get(channel) ?? [], listener]);
  };
  page.publishEvent = (channel, event) => {
    const named = Object.assign(event ?? {}, { channel });
    if (channel === "feedback") page.earlyFeedback?.push(named);
    for (const listener of listeners.get(channel) ?? []) {
      try {
        listener(named);
      } catch (error) {
        reportError(error);
      }
    }
  };
}

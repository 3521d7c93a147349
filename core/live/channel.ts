/** How one collection's revisions reach this window: by a stream, or else by asking. */
export class Channel {
  #events?: EventSource;
  #isAsking = false;

  /** `onNews` is told each revision, or nothing if the visitor may no longer know it. */
  constructor(
    private readonly path: string,
    public revision: string,
    private readonly onNews: (revision?: string) => void,
  ) {}

  /** Opens the stream, unless it is open. It tells of all that was missed since `revision`. */
  listen(): void {
    // A browser reconnects by itself after a broken connection, but not after a refusal.
    if (this.#events?.readyState === EventSource.CLOSED) this.ask();
    if (this.#events) return;
    this.#events = new EventSource(`${this.path}?revision=${encodeURIComponent(this.revision)}`);
    this.#events.addEventListener("change", ({ data }) => this.onNews(this.revision = data));
  }

  /** Asks once, and holds no connection. */
  async ask(): Promise<void> {
    this.close();
    if (this.#isAsking) return;
    this.#isAsking = true;
    try {
      const reply = await fetch(this.path.replace(/_live$/, "_revision"));
      if (reply.ok) this.onNews(this.revision = await reply.text());
      else if (reply.status === 401 || reply.status === 403) this.onNews();
    } catch { /* The next round asks again. */ }
    this.#isAsking = false;
  }

  close(): void {
    this.#events?.close();
    this.#events = undefined;
  }
}

import type { Collection } from "../../core/store/collection.ts";
import { type PortalContext, refuse } from "../context.ts";

/** A collection as one visitor may know it. */
type Watched = Pick<Collection, "watch">;

/** No `dataURL` can start with an underscore. */
export const LIVE_PATH = "_live";

/** Proxies close a connection that stays silent. */
const HEARTBEAT_MILLISECONDS = 20_000;
/** The browser then connects again, which checks its access anew. */
const LIFETIME_MILLISECONDS = 10 * 60_000;
/** How long to wait for a revision that is asked for. */
const PATIENCE_MILLISECONDS = 5000;

const HEADERS = {
  "content-type": "text/event-stream",
  "cache-control": "no-store, no-transform",
  "x-accel-buffering": "no",
};

/** Server-sent events that carry a collection's revision and none of its data. */
export class LiveStreams {
  readonly #endings = new Set<() => void>();
  #isClosed = false;

  constructor(private readonly limit: number) {}

  open(c: PortalContext, collection: Watched): Response {
    if (this.#endings.size >= this.limit) {
      c.header("retry-after", "30");
      return refuse(c, 503, `Cannot send live updates: ${this.limit} connections are the limit`);
    }
    // An error would make the browser give up; after an empty stream it tries the next instance.
    if (this.#isClosed || c.req.method === "HEAD") return c.body("", 200, HEADERS);
    const known = c.req.header("last-event-id") ?? c.req.query("revision");
    return c.body(this.#stream(collection, known), 200, HEADERS);
  }

  /** The revision once, for a browser that has no connection to spare for a stream. */
  async revision(c: PortalContext, collection: Watched): Promise<Response> {
    const { promise, resolve } = Promise.withResolvers<number | undefined>();
    const stopWatching = collection.watch(resolve);
    const timeout = setTimeout(resolve, PATIENCE_MILLISECONDS);
    const revision = await promise;
    stopWatching();
    clearTimeout(timeout);
    if (revision === undefined) return refuse(c, 503, "The database is not available just now");
    return c.text(String(revision), 200, { "cache-control": "no-store" });
  }

  close(): void {
    this.#isClosed = true;
    for (const end of this.#endings) end();
  }

  #stream(collection: Watched, known?: string): ReadableStream<Uint8Array<ArrayBuffer>> {
    const encoder = new TextEncoder();
    let controller: ReadableStreamDefaultController<Uint8Array<ArrayBuffer>>;
    let latest = known;
    // A reader that lags gets nothing queued, and one event when it has caught up.
    const isReady = () => controller.desiredSize! > 0;
    const send = (text: string) => controller.enqueue(encoder.encode(text));
    const sendChange = () => {
      if (latest === known || !isReady()) return;
      known = latest;
      send(`id: ${latest}\nevent: change\ndata: ${latest}\n\n`);
    };
    const stopWatching = collection.watch((revision) => {
      latest = String(revision);
      sendChange();
    });
    const release = () => {
      stopWatching();
      clearInterval(heartbeat);
      clearTimeout(lifetime);
      this.#endings.delete(end);
    };
    const end = () => {
      release();
      controller.close();
    };
    const heartbeat = setInterval(() => isReady() && send(":\n\n"), HEARTBEAT_MILLISECONDS);
    const lifetime = setTimeout(end, LIFETIME_MILLISECONDS);
    this.#endings.add(end);
    return new ReadableStream({
      start(opened) {
        controller = opened;
        send("retry: 1000\n\n");
      },
      pull: sendChange,
      cancel: release,
    });
  }
}

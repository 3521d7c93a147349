import { UnavailableError } from "../refusal.ts";
import { within } from "./deadline.ts";

/** After this long, work is either slow or will never be answered. */
const SUSPICION_MILLISECONDS = 1500;
const PING_MILLISECONDS = 3000;

class SilenceError extends UnavailableError {
  override message = "The database has stopped answering";
}

/**
 * A server that stops answering leaves its connections open for many minutes. Asking it something
 * trivial, on another connection, tells that apart from a slow statement.
 */
export class Watchdog {
  #pinging?: Promise<void>;

  constructor(private readonly askTrivially: () => Promise<unknown>) {}

  ping(): Promise<void> {
    return this.#pinging ??= within(
      PING_MILLISECONDS,
      this.askTrivially().then(() => {}),
      () => new SilenceError(),
    ).finally(() => this.#pinging = undefined);
  }

  /** Gives up on work when the server is silent, and tells it so by the signal. */
  watch<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    const abandon = new AbortController();
    return new Promise((resolve, reject) => {
      const timer = setInterval(() =>
        this.ping().catch((error) => {
          if (!(error instanceof SilenceError)) return;
          clearInterval(timer);
          reject(error);
          abandon.abort(error);
        }), SUSPICION_MILLISECONDS);
      work(abandon.signal).then(resolve, reject).finally(() => clearInterval(timer));
    });
  }
}

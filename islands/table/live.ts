// Reloads a table when its collection announces a change.

import type { Table } from "./model.ts";

const RETRY_MILLISECONDS = 3000;
/** Over HTTP/1.1 a browser has six connections to a host, and other requests need some. */
const MAX_STREAMS = 3;

interface Stream {
  path: string;
  events: EventSource;
  listeners: Set<() => void>;
}

/** By path: the tables on one collection share a connection. */
const streams = new Map<string, Stream>();

/** The result stops it. */
export function follow(table: Table): () => void {
  let isStale = false;
  let stream: Stream | undefined;
  const url = (): string => table.page.peek().live ?? "";

  // Changes that come during a load make one more load, however many they are.
  function catchUp(): void {
    if (!isStale || table.isLoading.peek()) return;
    isStale = false;
    table.reload();
  }
  function onChange(): void {
    isStale = true;
    catchUp();
  }
  function leave(): void {
    stream?.listeners.delete(onChange);
    if (stream && !stream.listeners.size) {
      stream.events.close();
      if (streams.get(stream.path) === stream) streams.delete(stream.path);
    }
    stream = undefined;
  }
  /** The URL names the revision that the table has, so the stream tells of all that it missed. */
  function check(): void {
    if (document.hidden) return leave();
    if (table.loadProblem.peek()) onChange();
    const [path] = url().split("?");
    if (stream?.path === path && stream.events.readyState !== EventSource.CLOSED) return;
    leave();
    stream = streamAt(path, url());
    stream?.listeners.add(onChange);
    // A table left without a stream polls, and one that joins late may have missed a change.
    if (!stream?.events.url.endsWith(url())) onChange();
  }

  check();
  const timer = setInterval(check, RETRY_MILLISECONDS);
  const stopCatchingUp = table.isLoading.subscribe(() => queueMicrotask(catchUp));
  document.addEventListener("visibilitychange", check);
  return () => {
    clearInterval(timer);
    stopCatchingUp();
    document.removeEventListener("visibilitychange", check);
    leave();
  };
}

/** A browser reconnects by itself after a broken connection, but not after a refusal. */
function streamAt(path: string, url: string): Stream | undefined {
  if (streams.get(path)?.events.readyState === EventSource.CLOSED) streams.delete(path);
  if (!streams.has(path) && streams.size < MAX_STREAMS) {
    const stream: Stream = { path, events: new EventSource(url), listeners: new Set() };
    stream.events.addEventListener("change", () => stream.listeners.forEach((tell) => tell()));
    streams.set(path, stream);
  }
  return streams.get(path);
}

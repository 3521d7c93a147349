import type { Service } from "../serve.ts";

const STREAM_PATH = "/_topspin/reload";

/** Puts a script into each page, which reloads it once the site's version is no longer its own. */
export class Reloader {
  #version = crypto.randomUUID();
  readonly #streams = new Set<ReadableStreamDefaultController<Uint8Array>>();

  reload(): void {
    this.#version = crypto.randomUUID();
    for (const stream of this.#streams) this.#announce(stream);
  }

  around(service: Service): Service {
    return {
      ...service,
      handler: async (request, info) => {
        if (new URL(request.url).pathname === STREAM_PATH) return this.#openStream();
        // A change while the page is being made must still reload it.
        const version = this.#version;
        return withScript(await service.handler(request, info), version);
      },
      endStreams: () => {
        for (const stream of this.#streams) stream.close();
        this.#streams.clear();
        service.endStreams();
      },
    };
  }

  #openStream(): Response {
    let stream: ReadableStreamDefaultController<Uint8Array>;
    const body = new ReadableStream<Uint8Array>({
      start: (controller) => {
        this.#streams.add(stream = controller);
        this.#announce(stream);
      },
      cancel: () => void this.#streams.delete(stream),
    });
    return new Response(body, {
      headers: { "content-type": "text/event-stream", "cache-control": "no-store, no-transform" },
    });
  }

  #announce(stream: ReadableStreamDefaultController<Uint8Array>): void {
    stream.enqueue(new TextEncoder().encode(`data: ${this.#version}\n\n`));
  }
}

async function withScript(response: Response, version: string): Promise<Response> {
  const policy = response.headers.get("content-security-policy") ?? "";
  const nonce = !policy.includes("sandbox") && policy.match(/'nonce-([\w-]+)'/)?.[1];
  if (!nonce) return response;
  const script = `<script nonce="${nonce}">(${listen})("${STREAM_PATH}", "${version}")</script>`;
  return new Response(await response.text() + script, response);
}

/** Runs in the browser. A hidden tab lets go of its connection, as a host only gets six. */
function listen(path: string, version: string): void {
  let source: EventSource | undefined;
  const connect = () => {
    source?.close();
    if (document.hidden) return;
    source = new EventSource(path);
    source.onmessage = ({ data }) => data !== version && location.reload();
    source.onerror = () => setTimeout(connect, 200);
  };
  document.addEventListener("visibilitychange", connect);
  connect();
}

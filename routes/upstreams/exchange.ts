import type { Limits } from "../../core/site/limits.ts";
import { isRead } from "../context.ts";

let unpooled: Deno.HttpClient | undefined;

/** Deno sends a request again when a reused connection breaks, so each write gets a new one. */
function clientFor(method: string): Deno.HttpClient | undefined {
  return isRead(method) ? undefined : unpooled ??= Deno.createHttpClient({ poolMaxIdlePerHost: 0 });
}

/** A call that failed. The message is for the visitor, the detail for the operator. */
export class UpstreamError extends Error {
  override name = "UpstreamError";

  constructor(readonly status: 502 | 504, message: string, readonly detail = message) {
    super(message);
  }
}

/**
 * One request to an upstream, within the limits on time and size. It follows no redirect. A failure
 * before the reply's head rejects; a later one breaks the body. `onFailure` hears of both, unless
 * it was the visitor who left.
 */
export async function exchange(
  url: URL,
  init: RequestInit & { method: string; signal?: AbortSignal },
  { upstreamSeconds, upstreamReplyBytes }: Pick<Limits, "upstreamSeconds" | "upstreamReplyBytes">,
  onFailure: (error: UpstreamError) => void,
): Promise<Response> {
  const call = new AbortController();
  const leave = () => call.abort(new UpstreamError(502, "The request was cancelled"));
  const end = () => {
    clearTimeout(timer);
    init.signal?.removeEventListener("abort", leave);
  };
  const fail = (error: unknown): UpstreamError => {
    end();
    if (!call.signal.aborted) {
      call.abort(error instanceof UpstreamError ? error : broken(error, init.method));
      onFailure(call.signal.reason);
    }
    return call.signal.reason;
  };
  const timer = setTimeout(() => fail(tooSlow(upstreamSeconds)), upstreamSeconds * 1000);
  if (init.signal?.aborted) leave();
  init.signal?.addEventListener("abort", leave);

  const options = { ...init, client: clientFor(init.method), signal: call.signal };
  const reply = await fetch(url, { ...options, redirect: "manual" })
    .catch((error) => Promise.reject(fail(error)));
  if (!reply.body) {
    end();
    return reply;
  }
  const reader = reply.body.getReader();
  // Once its request has been garbage collected, Deno no longer passes an abort on to the body.
  call.signal.addEventListener("abort", () => reader.cancel().catch(() => {}));
  if (Number(reply.headers.get("content-length")) > upstreamReplyBytes) {
    throw fail(tooLarge(upstreamReplyBytes));
  }

  let bytes = 0;
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      try {
        const { done, value } = await reader.read();
        call.signal.throwIfAborted();
        if (done) {
          end();
          return controller.close();
        }
        bytes += value.length;
        if (bytes > upstreamReplyBytes) throw tooLarge(upstreamReplyBytes);
        controller.enqueue(value);
      } catch (error) {
        controller.error(fail(error));
      }
    },
    cancel() {
      end();
      leave();
    },
  });
  return new Response(body, reply);
}

function tooSlow(seconds: number): UpstreamError {
  const message = `The service did not answer within ${seconds} s`;
  return new UpstreamError(504, message, `${message} (limits.upstreamSeconds)`);
}

function tooLarge(bytes: number): UpstreamError {
  const message = `The service's reply is larger than ${bytes} bytes`;
  return new UpstreamError(502, message, `${message} (limits.upstreamReplyBytes)`);
}

function broken(error: unknown, method: string): UpstreamError {
  const { message } = ((error as Error).cause ?? error) as Error;
  // The runtime quotes the URL, whose query is the visitor's business.
  const detail = String(message).replace(/ for (url )?\(?https?:\S*/g, "");
  const words = isRead(method) || detail.includes("(Connect)")
    ? "The service cannot be reached"
    : "The service did not answer, so the change may or may not have been made";
  return new UpstreamError(502, words, detail);
}

import { gzipSync } from "node:zlib";
import { accepts } from "../core/assets/compress.ts";
import { FILE_HEADER } from "../core/wire/headers.ts";
import type { Handler } from "./handler.ts";

/** Higher levels cost half as much again, for a twentieth less. */
const LEVEL = 2;
const encoder = new TextEncoder();
/** Used again and again: a buffer for each page would pile up outside the heap. */
const scratch = new Uint8Array(512 * 1024);

/**
 * Compresses the portal's pages. Left to itself, Deno would choose brotli, which costs a page three
 * times the work. Files, data and proxied replies may be long streams, and are left to it.
 */
export function gzipped(handler: Handler): Handler {
  return async (request, info) => {
    const isWanted = accepts(request.headers.get("accept-encoding"), "gzip");
    const response = await handler(request, info);
    if (!isWanted || !isPage(response.headers)) return response;
    const html = await response.text();
    if (!html) return new Response(null, response);
    const compressed = new Response(gzip(html), response);
    compressed.headers.set("content-encoding", "gzip");
    compressed.headers.append("vary", "accept-encoding");
    return compressed;
  };
}

function gzip(text: string): Uint8Array<ArrayBuffer> {
  const { read, written } = encoder.encodeInto(text, scratch);
  const bytes = read === text.length ? scratch.subarray(0, written) : encoder.encode(text);
  return gzipSync(bytes, { level: LEVEL }) as Uint8Array<ArrayBuffer>;
}

function isPage(headers: Headers): boolean {
  return (headers.get("content-type") ?? "").startsWith("text/html") &&
    !headers.has(FILE_HEADER) && !headers.get("content-security-policy")?.includes("sandbox");
}

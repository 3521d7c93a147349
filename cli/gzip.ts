import { gzipSync } from "node:zlib";
import { accepts } from "../core/assets/compress.ts";
import { FILE_HEADER } from "../core/wire/headers.ts";
import type { Handler } from "./handler.ts";

/** Higher levels cost half as much again, for a twentieth less. */
const LEVEL = 2;

/**
 * Compresses the portal's pages. Left to itself, Deno would choose brotli, which costs a page three
 * times the work. Files, data and proxied replies may be long streams, and are left to it.
 */
export function gzipped(handler: Handler): Handler {
  return async (request, info) => {
    const isWanted = accepts(request.headers.get("accept-encoding"), "gzip");
    const response = await handler(request, info);
    if (!isWanted || !isPage(response.headers)) return response;
    const html = await response.bytes();
    if (!html.length) return new Response(null, response);
    const bytes = gzipSync(html, { level: LEVEL }) as Uint8Array<ArrayBuffer>;
    const compressed = new Response(bytes, response);
    compressed.headers.set("content-encoding", "gzip");
    compressed.headers.append("vary", "accept-encoding");
    return compressed;
  };
}

function isPage(headers: Headers): boolean {
  return (headers.get("content-type") ?? "").startsWith("text/html") &&
    !headers.has(FILE_HEADER) && !headers.get("content-security-policy")?.includes("sandbox");
}

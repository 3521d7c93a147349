import { gzipSync } from "node:zlib";
import { accepts } from "../core/assets/compress.ts";
import { FILE_HEADER } from "../core/wire/headers.ts";
import type { Handler } from "./handler.ts";

/** Higher levels cost a third more for a hundredth less. */
const LEVEL = 3;

/**
 * Compresses what the portal made for this request. Left to itself, Deno would choose brotli,
 * which costs a page three times the work. Files and proxied replies stream, and are left to it.
 */
export function gzipped(handler: Handler): Handler {
  return async (request, info) => {
    const isWanted = accepts(request.headers.get("accept-encoding"), "gzip");
    const response = await handler(request, info);
    if (!isWanted || !isMadeHere(response.headers)) return response;
    const bytes = await response.bytes();
    if (!bytes.length) return new Response(null, response);
    const compressed = new Response(new Uint8Array(gzipSync(bytes, { level: LEVEL })), response);
    compressed.headers.set("content-encoding", "gzip");
    compressed.headers.append("vary", "accept-encoding");
    return compressed;
  };
}

function isMadeHere(headers: Headers): boolean {
  return /^(text\/html|application\/json)/.test(headers.get("content-type") ?? "") &&
    !headers.has(FILE_HEADER) && !headers.get("content-security-policy")?.includes("sandbox");
}

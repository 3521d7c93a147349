import { brotliCompressSync, constants, gzipSync } from "node:zlib";
import { Hono } from "hono";
import type { Assets } from "../core/assets/assets.ts";
import { ASSETS_PATH } from "../core/view/boot.ts";
import type { PortalEnv } from "./context.ts";

const COMPRESSORS = {
  br: (bytes: Uint8Array) =>
    brotliCompressSync(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 10 } }),
  gzip: (bytes: Uint8Array) => gzipSync(bytes, { level: 9 }),
};

/** Scripts and style sheets: compressed once, and cached by browsers for good. */
export function assetRoutes(assets: Assets): Hono<PortalEnv> {
  const compressed = new Map<string, Uint8Array<ArrayBuffer>>();

  return new Hono<PortalEnv>().get(`${ASSETS_PATH}/:name`, (c) => {
    const name = c.req.param("name");
    const bytes = assets.files.get(name);
    if (!bytes) return c.text("No such asset", 404);
    const headers = {
      "content-type": `text/${name.endsWith(".css") ? "css" : "javascript"}; charset=utf-8`,
      "cache-control": "public, max-age=31536000, immutable",
      vary: "accept-encoding",
    };
    const accepted = c.req.header("accept-encoding")?.split(/\s*,\s*/) ?? [];
    const encoding = (["br", "gzip"] as const).find((name) => accepted.includes(name));
    if (!encoding) return c.body(bytes, 200, headers);
    const key = `${encoding} ${name}`;
    if (!compressed.has(key)) compressed.set(key, new Uint8Array(COMPRESSORS[encoding](bytes)));
    return c.body(compressed.get(key)!, 200, { ...headers, "content-encoding": encoding });
  });
}

import { Hono } from "hono";
import type { Assets } from "../core/assets/assets.ts";
import { accepts, compress, ENCODINGS } from "../core/assets/compress.ts";
import { ASSETS_PATH } from "../core/view/boot.ts";
import type { PortalEnv } from "./context.ts";

/** Scripts and style sheets: compressed once, and cached by browsers for good. */
export function assetRoutes(assets: Assets): Hono<PortalEnv> {
  // A build brings its compressed files along; others are added when first asked for.
  const files = new Map(assets.files);

  return new Hono<PortalEnv>().get(`${ASSETS_PATH}/:name`, (c) => {
    const name = c.req.param("name");
    const bytes = /\.(js|css)$/.test(name) && files.get(name);
    if (!bytes) return c.text("No such asset", 404);
    const headers = {
      "content-type": `text/${name.endsWith(".css") ? "css" : "javascript"}; charset=utf-8`,
      "cache-control": "public, max-age=31536000, immutable",
      vary: "accept-encoding",
    };
    const encoding = ENCODINGS.find((name) => accepts(c.req.header("accept-encoding"), name));
    if (!encoding) return c.body(bytes, 200, headers);
    const key = `${name}.${encoding}`;
    if (!files.has(key)) files.set(key, compress(bytes, encoding));
    return c.body(files.get(key)!, 200, { ...headers, "content-encoding": encoding });
  });
}

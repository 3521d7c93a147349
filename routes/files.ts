import { Hono } from "hono";
import { getMimeType } from "hono/utils/mime";
import type { LoadedPortal } from "../core/page/loaded_portal.ts";
import { isLayoutFile } from "../core/site/files.ts";
import { FILE_HEADER } from "../core/wire/headers.ts";
import { isRead, type PortalEnv, refuse } from "./context.ts";
import { fileGuard } from "./file_guard.ts";
import { servedLayout } from "./served_layout.ts";
import { startOf, TextFiles } from "./text_files.ts";

/** The site's own files: layouts, definitions, read-only resources and `static/`. */
export function fileRoutes({ site, files, documents }: LoadedPortal): Hono<PortalEnv> {
  const guard = fileGuard(site.settings);
  const texts = new TextFiles(site.log);
  // So much of a layout or definition is past the limit even as UTF-16, and gets it refused.
  const tooMuch = Math.ceil(2 * site.settings.limits.layoutBytes) + 4;

  return new Hono<PortalEnv>().use(async (c, next) => {
    const file = isRead(c.req.method) && files.find(c.get("sitePath"));
    if (!file) return next();
    // Visitors get what can be read of it; the author must not miss it.
    const garbling = site.development && texts.covers(file) && texts.read(file).garbling;
    if (garbling) return refuse(c, 500, garbling);
    const wantsSource = c.env?.wantsSource;
    if (isLayoutFile(file) && !wantsSource) {
      const text = file.size > tooMuch ? startOf(file, tooMuch) : texts.read(file).written;
      return servedLayout(c, documents.get(file.name, text).source);
    }
    const refusal = !isLayoutFile(file) && guard(c, file);
    if (refusal) return refusal;

    const etag = `W/"${file.version}"`;
    const headers = {
      etag,
      "cache-control": "private, no-cache",
      [FILE_HEADER]: encodeURI(file.name),
    };
    if (c.req.header("if-none-match") === etag) return c.body(null, 304, headers);
    if (wantsSource && file.size > tooMuch) return c.text(startOf(file, tooMuch), 200, headers);
    if (texts.covers(file)) {
      const { written, served, type, isPhp } = texts.read(file);
      if (isPhp) return next();
      return c.body(wantsSource ? written : served, 200, { ...headers, "content-type": type });
    }
    const typed = {
      ...headers,
      "content-type": getMimeType(file.name) ?? "application/octet-stream",
    };
    if (c.req.method === "HEAD") return c.body(null, 200, typed);
    return c.body((await Deno.open(file.path)).readable, 200, typed);
  });
}

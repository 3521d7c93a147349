import { Hono } from "hono";
import { getMimeType } from "hono/utils/mime";
import { decodeText } from "../core/config/decode.ts";
import { JsonSource } from "../core/config/source.ts";
import { stringifyJson } from "../core/data/json.ts";
import { valueAt } from "../core/data/values.ts";
import { writtenVisibleTo } from "../core/layout/visible.ts";
import { isLayoutFile, type SiteFile, type SiteFiles } from "../core/site/files.ts";
import { FILE_HEADER } from "../core/wire/headers.ts";
import { isRead, type PortalContext, type PortalEnv, refuse } from "./context.ts";

const TEXT_FILE = /^(svc|layouts|i18n)\/.*\.(json|html?|md|txt|csv)$|(^|\/)[^./]+$|^nav.*\.json$/i;
const LARGEST_TEXT_IN_MEMORY = 16 * 1024 * 1024;
const JSON_TYPE = "application/json";

interface TextFile {
  version: string;
  written: string;
  /** Strict JSON, if the file is JSON with comments or trailing commas; else as written. */
  served: string;
  type: string;
  /** A backend's source may stand in a file of any name. */
  isPhp: boolean;
}

/** The site's own files: layouts, definitions, read-only resources and `static/`. */
export function fileRoutes(files: SiteFiles): Hono<PortalEnv> {
  const texts = new Map<string, TextFile>();
  const textOf = (file: SiteFile): TextFile => {
    if (texts.get(file.path)?.version !== file.version) texts.set(file.path, readText(file));
    return texts.get(file.path)!;
  };

  return new Hono<PortalEnv>().use(async (c, next) => {
    const file = isRead(c.req.method) && files.find(c.get("sitePath"));
    if (!file) return next();
    if (isLayoutFile(file) && !c.env?.wantsSource) return layoutFor(c, file, textOf(file).written);

    const etag = `W/"${file.version}"`;
    const headers = {
      etag,
      "cache-control": "private, no-cache",
      [FILE_HEADER]: encodeURI(file.name),
    };
    if (c.req.header("if-none-match") === etag) return c.body(null, 304, headers);
    if (TEXT_FILE.test(file.name) && file.size <= LARGEST_TEXT_IN_MEMORY) {
      const { written, served, type, isPhp } = textOf(file);
      if (isPhp) return next();
      return c.body(c.env?.wantsSource ? written : served, 200, {
        ...headers,
        "content-type": type,
      });
    }
    const typed = {
      ...headers,
      "content-type": getMimeType(file.name) ?? "application/octet-stream",
    };
    if (c.req.method === "HEAD") return c.body(null, 200, typed);
    return c.body((await Deno.open(file.path)).readable, 200, typed);
  });
}

function layoutFor(c: PortalContext, file: SiteFile, text: string): Response {
  const { value } = new JsonSource(file.name, text);
  // Its access rules cannot be read either, so none of it is shown.
  if (value === undefined) return refuse(c, 500, "This layout is not valid JSON");
  const visible = writtenVisibleTo(c.get("user"), value);
  if (valueAt(value, "layout") && !valueAt(visible, "layout")) {
    return refuse(c, c.get("user") ? 403 : 401, "You are not allowed to see this page");
  }
  return c.body(stringifyJson(visible), 200, {
    "content-type": JSON_TYPE,
    "cache-control": "private, no-cache",
  });
}

function readText({ name, path, version }: SiteFile): TextFile {
  const written = decodeText(Deno.readFileSync(path));
  const hasEnding = /\.\w+$/.test(name);
  const json = name.endsWith(".json") || (!hasEnding && /^\s*[[{/]/.test(written))
    ? strictJson(written)
    : undefined;
  const otherType = hasEnding
    ? getMimeType(name) ?? "text/plain; charset=utf-8"
    : "text/html; charset=utf-8";
  const isPhp = !json && !name.endsWith(".md") && /<\?php\s/i.test(written);
  return { version, written, served: json ?? written, type: json ? JSON_TYPE : otherType, isPhp };
}

function strictJson(text: string): string | undefined {
  try {
    JSON.parse(text);
    return text;
  } catch {
    const { value } = new JsonSource("", text);
    return value === undefined ? undefined : stringifyJson(value);
  }
}

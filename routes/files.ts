import { Hono } from "hono";
import { getMimeType } from "hono/utils/mime";
import { decodeText } from "../core/config/decode.ts";
import { JsonSource } from "../core/config/source.ts";
import { stringifyJson } from "../core/data/json.ts";
import { isLayoutFile, type SiteFile, type SiteFiles } from "../core/site/files.ts";
import { FILE_HEADER } from "../core/wire/headers.ts";
import { isRead, type PortalEnv } from "./context.ts";
import type { FileGuard } from "./file_guard.ts";
import { servedLayout } from "./served_layout.ts";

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
export function fileRoutes(files: SiteFiles, guard: FileGuard): Hono<PortalEnv> {
  const texts = new Map<string, TextFile>();
  const textOf = (file: SiteFile): TextFile => {
    if (texts.get(file.path)?.version !== file.version) texts.set(file.path, readText(file));
    return texts.get(file.path)!;
  };

  return new Hono<PortalEnv>().use(async (c, next) => {
    const file = isRead(c.req.method) && files.find(c.get("sitePath"));
    if (!file) return next();
    if (isLayoutFile(file) && !c.env?.wantsSource) return servedLayout(c, textOf(file).written);
    const refusal = !isLayoutFile(file) && guard(c, file);
    if (refusal) return refusal;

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

function readText({ name, path, version }: SiteFile): TextFile {
  const written = decodeText(Deno.readFileSync(path));
  const hasEnding = /\.\w+$/.test(name);
  const json = name.endsWith(".json") || (!hasEnding && /^\s*[[{/]/.test(written))
    ? strictJson(written)
    : undefined;
  const otherType = hasEnding
    ? getMimeType(name) ?? "text/plain; charset=utf-8"
    : "text/html; charset=utf-8";
  const isPhp = !json && !name.endsWith(".md") && /<\?(php\s|=|\s)/i.test(written);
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

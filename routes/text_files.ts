import { getMimeType } from "hono/utils/mime";
import { decodeText, garbledIn } from "../core/config/decode.ts";
import { JsonSource } from "../core/config/source.ts";
import { stringifyJson } from "../core/data/json.ts";
import type { SiteFile } from "../core/site/files.ts";
import type { Log } from "../core/site/site.ts";

const TEXT_FILE = /^(svc|layouts|i18n)\/.*\.(json|html?|md|txt|csv)$|(^|\/)[^./]+$|^nav.*\.json$/i;
const LARGEST_IN_MEMORY = 16 * 1024 * 1024;
const JSON_TYPE = "application/json";

interface TextFile {
  version: string;
  written: string;
  /** Strict JSON, if the file is JSON with comments or trailing commas; else as written. */
  served: string;
  type: string;
  /** A backend's source may stand in a file of any name. */
  isPhp: boolean;
  /** Says where and why, if its encoding is one that cannot be read. */
  garbling?: string;
}

/** The site's text files, decoded once for each version. */
export class TextFiles {
  readonly #byPath = new Map<string, TextFile>();

  constructor(private readonly log?: Log) {}

  /** Whether the file is served as text. Any other is streamed as it is. */
  covers({ name, size }: SiteFile): boolean {
    return TEXT_FILE.test(name) && size <= LARGEST_IN_MEMORY;
  }

  read(file: SiteFile): TextFile {
    const { path, version } = file;
    if (this.#byPath.get(path)?.version !== version) {
      const text = readText(file);
      if (text.garbling) this.log?.({ level: "warning", message: text.garbling });
      this.#byPath.set(path, text);
    }
    return this.#byPath.get(path)!;
  }
}

/** The text in a file's first bytes. */
export function startOf({ path }: SiteFile, length: number): string {
  using file = Deno.openSync(path);
  const bytes = new Uint8Array(length);
  return decodeText(bytes.subarray(0, file.readSync(bytes) ?? 0));
}

function readText({ name, path, version }: SiteFile): TextFile {
  const bytes = Deno.readFileSync(path);
  const written = decodeText(bytes);
  const garbled = garbledIn(written, bytes);
  const garbling = garbled &&
    `${name}:${garbled.line}:${garbled.column}: ${garbled.found}. Save it as UTF-8`;
  const hasEnding = /\.\w+$/.test(name);
  const json = name.endsWith(".json") || (!hasEnding && /^\s*[[{/]/.test(written))
    ? strictJson(written)
    : undefined;
  const otherType = hasEnding
    ? getMimeType(name) ?? "text/plain; charset=utf-8"
    : "text/html; charset=utf-8";
  const isPhp = !json && !name.endsWith(".md") && /<\?(php\s|=|\s)/i.test(written);
  const type = json ? JSON_TYPE : otherType;
  return { version, written, served: json ?? written, type, isPhp, garbling };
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

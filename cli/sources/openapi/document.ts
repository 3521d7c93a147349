// An OpenAPI document of any version as 3.1, and the way through its `$ref`s.

import { dirname, relative, resolve } from "node:path";
import { normalize, upgrade } from "@scalar/openapi-parser";
import { decodeText } from "../../../core/config/decode.ts";
import { SetupError } from "../../../core/config/problem.ts";
import { isValues, own, type Values } from "../../../core/data/values.ts";
import { messageOf } from "../../../core/wire/failure.ts";
import { isUrl } from "../source.ts";

const DOWNLOAD_SECONDS = 60;
const MAX_BYTES = 64 * 1024 * 1024;
const MAX_HOPS = 20;

export class ApiDocument {
  /** The `$ref`s that lead to nothing, or to something that is not read. */
  readonly unresolved = new Set<string>();
  readonly #files = new Map<string, Values | undefined>();

  private constructor(readonly location: string, readonly root: Values) {}

  static async read(location: string): Promise<ApiDocument> {
    const bytes = isUrl(location) ? await download(location) : await Deno.readFile(location);
    const written = parse(location, bytes);
    const version = String(written.openapi ?? written.swagger);
    if (!/^[23](\.|$)/.test(version)) {
      throw new SetupError(`Cannot read ${location}: found no "openapi" 3 or "swagger" 2 in it`);
    }
    // Unquoted in YAML, a version is a number.
    const spelled = version[0] === "2"
      ? { swagger: "2.0" }
      : { openapi: `${version}.0.0`.split(".", 3).join(".") };
    try {
      return new ApiDocument(location, upgrade({ ...written, ...spelled }).specification as Values);
    } catch (error) {
      throw new SetupError(`Cannot read ${location} as OpenAPI ${version}: ${messageOf(error)}`);
    }
  }

  /** The object that a node stands for; an empty one for anything else. */
  follow(node: unknown): Values {
    for (let hops = 0; isValues(node) && hops < MAX_HOPS; hops++) {
      const { $ref, ...beside } = node;
      if (typeof $ref !== "string") return node;
      const target = this.#target($ref);
      if (!target) this.unresolved.add($ref);
      node = { ...target, ...beside };
    }
    return {};
  }

  #target(ref: string): Values | undefined {
    const [file, pointer = ""] = ref.split("#");
    const found = pointer.split("/").slice(1).reduce<unknown>(
      (node, step) =>
        typeof node === "object" && node ? own(node as Values, unescaped(step)) : undefined,
      file ? this.#fileBeside(file) : this.root,
    );
    return isValues(found) ? found : undefined;
  }

  /** Only files in a local document's own folder are read, and no address is ever contacted. */
  #fileBeside(name: string): Values | undefined {
    const folder = dirname(this.location);
    const path = resolve(folder, name);
    if (isUrl(this.location) || hasScheme(name) || relative(folder, path).startsWith("..")) {
      return undefined;
    }
    if (path === this.location) return this.root;
    if (!this.#files.has(path)) this.#files.set(path, readPart(path));
    return this.#files.get(path);
  }
}

function hasScheme(ref: string): boolean {
  return /^(\w{2,}:|\/\/)/.test(ref);
}

function unescaped(step: string): string {
  const decoded = step.replace(/%[0-7][\da-f]/gi, decodeURIComponent);
  return decoded.replaceAll("~1", "/").replaceAll("~0", "~");
}

/** A further file of the document, with its `$ref`s made to work from anywhere. */
function readPart(path: string): Values | undefined {
  let bytes: Uint8Array;
  try {
    bytes = Deno.readFileSync(path);
  } catch {
    return undefined;
  }
  return JSON.parse(JSON.stringify(parse(path, bytes)), (key, ref) => {
    if (key !== "$ref" || typeof ref !== "string" || hasScheme(ref)) return ref;
    const [file, pointer = ""] = ref.split("#");
    return `${file ? resolve(dirname(path), file) : path}#${pointer}`;
  });
}

function parse(location: string, bytes: Uint8Array): Values {
  const text = decodeText(bytes);
  if (/^\s*</.test(text)) {
    throw new SetupError(
      `Cannot read ${location}: found a web page, wanted the JSON or YAML that it shows`,
    );
  }
  try {
    // For bad JSON the parser gives nothing, and no reason.
    const value = /^\s*\{/.test(text) ? JSON.parse(text) : normalize(text);
    return isValues(value) ? value : {};
  } catch (error) {
    throw new SetupError(`Cannot read ${location}: ${messageOf(error)}`);
  }
}

async function download(url: string): Promise<Uint8Array> {
  try {
    const response = await fetch(url, {
      headers: {
        accept: "application/vnd.oai.openapi+json, application/json, application/yaml, */*;q=0.1",
      },
      redirect: "manual",
      signal: AbortSignal.timeout(DOWNLOAD_SECONDS * 1000),
    });
    if (response.ok) return await boundedBody(response);
    await response.body?.cancel();
    const next = URL.parse(response.headers.get("location") ?? "http://", url);
    throw new Error(
      next
        ? `it redirects to ${next}. Give that address, if you trust it`
        : `it answered with status ${response.status}`,
    );
  } catch (error) {
    throw new SetupError(`Cannot read ${url}: ${messageOf((error as Error).cause ?? error)}`);
  }
}

async function boundedBody({ body }: Response): Promise<Uint8Array> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    if ((size += chunk.length) > MAX_BYTES) throw new Error(`it is larger than ${MAX_BYTES} bytes`);
    chunks.push(chunk);
  }
  return new Blob(chunks).bytes();
}

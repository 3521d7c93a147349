import { existsSync, statSync } from "node:fs";
import { visit } from "jsonc-parser";
import { decodeText } from "../../core/config/decode.ts";
import { SetupError } from "../../core/config/problem.ts";
import { fromCaller } from "../arguments.ts";
import { type Generated, isUrl, type SourceRequest } from "./source.ts";

/** Larger JSON is data, and is never held in memory. */
const LARGEST_API_DOCUMENT = 64 * 1024 * 1024;

/** Hands a source, as it was typed, to the reader of its kind. Only that reader is loaded. */
export function readSource(typed: string, request: Omit<SourceRequest, "location">) {
  const location = isUrl(typed) ? typed : fromCaller(typed);
  if (!isUrl(location) && !existsSync(location)) {
    throw new SetupError(`Cannot read ${typed}: no such file or folder`);
  }
  const read = isUrl(location) || isApiDocument(location) ? fromApi : fromData;
  return read({ ...request, location });
}

async function fromApi(request: SourceRequest): Promise<Generated> {
  return (await import("./openapi/mod.ts")).fromOpenApi(request);
}

async function fromData(request: SourceRequest): Promise<Generated> {
  return (await import("./data/mod.ts")).fromData(request);
}

function isApiDocument(path: string): boolean {
  const file = statSync(path);
  if (!file.isFile() || file.size > LARGEST_API_DOCUMENT || /\.[ct]sv$/i.test(path)) return false;
  if (/\.ya?ml$/i.test(path)) return true;
  const text = decodeText(Deno.readFileSync(path));
  if (!/^\s*\{/.test(text)) return /^["']?(openapi|swagger)["']?:\s/m.test(text);
  let isFound = false;
  visit(text, {
    onObjectProperty(name, _offset, _length, _line, _column, path) {
      if (name === "openapi" || name === "swagger") isFound ||= !path().length;
    },
  });
  return isFound;
}

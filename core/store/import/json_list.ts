// The items of a JSON file. A long list is cut into its items before it is parsed.

import { formatProblem } from "../../config/problem.ts";
import { JsonSource } from "../../config/source.ts";
import { parseExactJson } from "../../data/json.ts";
import { isValues } from "../../data/values.ts";
import { ImportError } from "./error.ts";
import type { FileText } from "./file_text.ts";

export interface JsonItem {
  value: unknown;
  /** About its length as text. */
  size: number;
}

const LARGEST_PARSED_WHOLE = 1024 * 1024;
const SPACE = String.raw`(?:\s|//.*|/\*[^]*?\*/)*`;
/** Exports often wrap the list: `{ "customers": [ … ] }`. */
const LIST_START = new RegExp(String.raw`^${SPACE}(\{\s*"[^"]*"\s*:\s*)?\[`);
const TOKEN = /"[^"\\]*(?:\\[^][^"\\]*)*(?:"|\\?$)|\/\/.*|\/\*[^]*?(?:\*\/|$)|[[\]{},]/g;

export function isJson({ file: { name }, start }: FileText): boolean {
  if (/\.[ct]sv$/i.test(name)) return false;
  return /\.(json[cl]?|ndjson)$/i.test(name) || /^\s*[[{]/.test(start);
}

/** Whether it has an object on each line, and no list round them. */
export function isJsonLines({ file, start }: FileText): boolean {
  return /\.(jsonl|ndjson)$/i.test(file.name) || /^\s*\{.*\}\s*\n\s*\{/.test(start);
}

export function* jsonItems(text: FileText): Generator<JsonItem> {
  const { name, size } = text.file;
  if (isJsonLines(text) || (size > LARGEST_PARSED_WHOLE && LIST_START.test(text.start))) {
    let row = 0;
    for (const item of isJsonLines(text) ? linesOf(text) : itemsOf(text)) {
      yield { value: parseLoosely(name, item, ++row), size: item.length };
    }
    return;
  }
  const value = parseWhole(text);
  const lists = (isValues(value) ? Object.values(value) : [value]).filter(Array.isArray);
  if (lists.length !== 1 || (isValues(value) && lists[0].length && !lists[0].some(isValues))) {
    const message = "Found no list, wanted one object for each row: [{ … }, { … }]";
    throw new ImportError(name, [{ message }]);
  }
  for (const item of lists[0]) yield { value: item, size: size / lists[0].length };
}

export function parseWhole(text: FileText): unknown {
  return parseLoosely(text.file.name, [...text.pieces()].join(""));
}

function* linesOf(text: FileText): Generator<string> {
  let rest = "";
  for (const piece of text.pieces()) {
    const lines = piece.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop()!;
    yield* lines.filter((line) => line.trim());
  }
  if (rest.trim()) yield rest;
}

function* itemsOf(text: FileText): Generator<string> {
  const [opening, wrapper] = LIST_START.exec(text.start)!;
  const isBlank = new RegExp(`^${SPACE}$`);
  let [unread, skip, wanted, isClosed] = ["", opening.length, 0, false];
  function* completeItems() {
    let [start, depth] = [0, 0];
    for (const { 0: token, index } of isClosed ? [] : unread.matchAll(TOKEN)) {
      if (token === "[" || token === "{") depth++;
      else if (token === "]" || token === "}") isClosed = --depth < 0;
      if (!isClosed && (depth || token !== ",")) continue;
      const item = unread.slice(start, index);
      if (!isClosed || !isBlank.test(item)) yield item;
      start = index + 1;
      if (isClosed) break;
    }
    unread = unread.slice(start);
    // Trying a long item again after each piece would take quadratic time.
    wanted = 2 * unread.length;
  }
  for (const piece of text.pieces()) {
    unread += piece.slice(skip);
    skip = 0;
    if (unread.length > wanted) yield* completeItems();
  }
  yield* completeItems();
  if (isClosed && (wrapper ? !unread.includes("[") : isBlank.test(unread))) return;
  const message = isClosed
    ? "Found more after the list, wanted one list of rows"
    : "Found the end of the file within the list. Is it complete?";
  throw new ImportError(text.file.name, [{ message }]);
}

/** The slower parser is for comments and trailing commas, and for saying where a mistake is. */
function parseLoosely(name: string, text: string, row?: number): unknown {
  try {
    return parseExactJson(text);
  } catch {
    const { value, problems } = new JsonSource(name, text);
    if (value !== undefined) return value;
    throw new ImportError(
      name,
      problems.map((problem) => ({ row, message: row ? problem.message : formatProblem(problem) })),
    );
  }
}

import { Buffer } from "node:buffer";
import {
  createScanner,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from "jsonc-parser";
import { parseJson } from "../data/json.ts";
import { setOwn, type Values } from "../data/values.ts";
import type { Limits } from "../site/limits.ts";
import { atStartOf, type JsonPath, type Problem } from "./problem.ts";

type SourceLimits = Pick<Limits, "layoutBytes" | "layoutDepth">;

/** For the files that site.json's limits are not about. The depth keeps recursion on the stack. */
const WIDE_LIMITS: SourceLimits = { layoutBytes: Infinity, layoutDepth: 100 };

const TEXT_COMMENT_OR_SLIP =
  /"(?:[^"\\\n]+|\\.)*"?|\/\/.*|\/\*[^]*?(?:\*\/|$)|(\b(?:true|false|null)\b|[^\S\t\n\r ])/gi;

const SYNTAX_MESSAGES: Record<string, string> = {
  InvalidSymbol: "wanted JSON; keys and texts need straight double quotes",
  InvalidNumberFormat: "wanted a number such as 12 or 1.5",
  UnexpectedEndOfNumber: "wanted a number such as 12 or 1.5",
  PropertyNameExpected: "wanted a key in double quotes",
  ValueExpected: "wanted a value",
  ColonExpected: 'wanted ":" after the key',
  CommaExpected: 'wanted "," before it',
  CloseBraceExpected: 'wanted a closing "}"',
  CloseBracketExpected: 'wanted a closing "]"',
  EndOfFileExpected: "wanted the end of the file; a bracket closes too early",
  UnexpectedEndOfComment: 'wanted "*/" to end the comment',
  UnexpectedEndOfString: "wanted a closing quote on the same line",
  InvalidEscapeCharacter: 'wanted a known escape; write a backslash as "\\\\"',
  InvalidCharacter: "wanted no tab or control character in a text",
};

/** A JSON file as its author wrote it, comments and trailing commas allowed, with positions. */
export class JsonSource {
  /** The parsed value; `undefined` when the text is not JSON. */
  readonly value: unknown;
  /** Syntax errors and repeated keys. */
  readonly problems: Problem[] = [];
  readonly #tree?: Node;
  #lineStarts?: number[];

  constructor(readonly file: string, readonly text: string, limits = WIDE_LIMITS) {
    const { layoutBytes, layoutDepth } = limits;
    if (Buffer.byteLength(text) > layoutBytes) {
      const message = `Found more than ${layoutBytes} bytes, the limit "layoutBytes" in site.json`;
      this.problems.push(atStartOf(file, message, "error"));
      return;
    }
    const tooDeep = offsetPastDepth(text, layoutDepth);
    if (tooDeep !== undefined) {
      this.#fail(tooDeep, `Found more than ${layoutDepth} nested levels, which is the limit`);
      return;
    }
    const asWritten = parse(text);
    const { tree, errors } = asWritten.errors.length ? parse(tidied(text)) : asWritten;
    this.#tree = tree;
    // What follows the first syntax error is mostly its echo.
    if (errors.length) this.#fail(errors[0].offset, syntaxMessage(text, errors[0]));
    else this.value = this.#valueOf(this.#tree!, []);
  }

  /** A problem at `path`, or at the nearest place above it that the file has. */
  problemAt(path: JsonPath, message: string, severity: Problem["severity"] = "error"): Problem {
    let node = this.#tree;
    for (const step of path) {
      const child = node && childOf(node, step);
      if (!child) break;
      node = child;
    }
    const offset = (node?.parent?.type === "property" ? node.parent : node)?.offset ?? 0;
    return { severity, file: this.file, ...this.#position(offset), path, message };
  }

  #fail(offset: number, message: string): void {
    const position = this.#position(offset);
    this.problems.push({ severity: "error", file: this.file, ...position, path: [], message });
  }

  #valueOf(node: Node, path: JsonPath): unknown {
    const children = node.children ?? [];
    if (node.type === "array") return children.map((item, i) => this.#valueOf(item, [...path, i]));
    if (node.type === "number" && node.length > 15) {
      return parseJson(this.text.slice(node.offset, node.offset + node.length));
    }
    if (node.type !== "object") return node.value;
    const values: Values = {};
    for (const property of children) {
      const [{ value: key, offset }, valueNode] = property.children!;
      const value = this.#valueOf(valueNode, [...path, key]);
      if (Object.hasOwn(values, key) && values[key] !== value) {
        this.problems.push({
          severity: "warning",
          file: this.file,
          ...this.#position(offset),
          path: [...path, key],
          message: `Found the key "${key}" twice; this one counts`,
        });
      }
      setOwn(values, key, value);
    }
    return values;
  }

  #position(offset: number): { line: number; column: number } {
    const starts = this.#lineStarts ??= [
      0,
      ...[...this.text.matchAll(/\r\n?|\n/g)].map((match) => match.index + match[0].length),
    ];
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low] + 1 };
  }
}

function parse(text: string): { tree?: Node; errors: ParseError[] } {
  const errors: ParseError[] = [];
  return { tree: parseTree(text, errors, { allowTrailingComma: true }), errors };
}

/** `TRUE`, `Null` and pasted no-break spaces as JSON has them. Every position stays as it is. */
export function tidied(text: string): string {
  return text.replace(
    TEXT_COMMENT_OR_SLIP,
    (token, slip?: string) => slip ? slip.trim().toLowerCase() || " " : token,
  );
}

function childOf(node: Node, step: string | number): Node | undefined {
  if (node.type === "array") return typeof step === "number" ? node.children?.[step] : undefined;
  // A single item may stand for a list of one.
  if (step === 0) return node;
  return node.children?.findLast((property) => property.children?.[0].value === step)?.children
    ?.[1];
}

function syntaxMessage(text: string, { error, offset, length }: ParseError): string {
  const token = text.slice(offset, offset + Math.min(length, 30));
  if (token.startsWith("```")) return "Found a Markdown code fence, wanted only the JSON inside it";
  const wanted = /^(NaN|Infinity|undefined|None)$/.test(token)
    ? "wanted a number or null"
    : SYNTAX_MESSAGES[printParseErrorCode(error)] ?? "wanted valid JSON";
  return `Found ${token ? `\`${token}\`` : "the end of the file"}, ${wanted}`;
}

function offsetPastDepth(text: string, maxDepth: number): number | undefined {
  const scanner = createScanner(text, true);
  const open: string[] = [];
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const token = text[scanner.getTokenOffset()];
    if (token === "{") open.push("}");
    else if (token === "[") open.push("]");
    else if (token === open.at(-1)) open.pop();
    if (open.length > maxDepth) return scanner.getTokenOffset();
  }
}

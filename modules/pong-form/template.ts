import { stringifyJson } from "topspin/island";

const PLACEHOLDER = String.raw`\$\{[^{}]+\}`;
const STRING = String.raw`"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'`;
const TERM = `${STRING}|${PLACEHOLDER}`;
const SUM_OR_KEY = new RegExp(
  String.raw`(?:${TERM})(?:\s*\+\s*(?:${TERM}))*|([\p{L}_$][\p{L}\d_$]*)(?=\s*:)`,
  "gu",
);

/**
 * The template of a `substitute` field as JSON with placeholders, if it is one. PoNG ran these as
 * scripts, so single quotes, bare keys and texts joined by `+` are understood. Nothing is run.
 */
export function jsonTemplate(written: unknown): string | undefined {
  if (written === undefined) return undefined;
  if (typeof written !== "string") return stringifyJson(written);
  const template = written.replace(SUM_OR_KEY, (sum, key) => {
    if (key) return `"${key}"`;
    const terms = sum.match(new RegExp(TERM, "g"))!;
    return terms.length === 1 && sum.startsWith("$")
      ? sum
      : `"${terms.map(insideQuotes).join("")}"`;
  });
  try {
    JSON.parse(template.replace(new RegExp(TERM, "g"), (term) => term[0] === "$" ? "null" : term));
    return template;
  } catch {
    return undefined;
  }
}

function insideQuotes(term: string): string {
  if (term.startsWith("$")) return term;
  return term.slice(1, -1).replace(/\\.|"/g, (part) => {
    if (part === '"') return '\\"';
    return part === "\\'" ? "'" : part;
  });
}

import { stringifyJson } from "../../core/data/json.ts";
import { isValues } from "../../core/data/values.ts";

const LINE_WIDTH = 100;

/** JSON as a person would lay it out: whatever fits on its line stays there. */
export function tidyJson(value: unknown): string {
  return `${lines(value, "", 0, true)}\n`;
}

function lines(value: unknown, indent: string, used: number, isSpread = false): string {
  const members = membersOf(value);
  const short = oneLine(value);
  const fits = indent.length + used + short.length < LINE_WIDTH;
  if (!members.length || (fits && !isSpread)) return short;
  const inner = `${indent}  `;
  const body = members.map(([name, item]) => inner + name + lines(item, inner, name.length));
  return `${short[0]}\n${body.join(",\n")}\n${indent}${short.at(-1)}`;
}

function oneLine(value: unknown): string {
  const body = membersOf(value).map(([name, item]) => name + oneLine(item)).join(", ");
  if (Array.isArray(value)) return `[${body}]`;
  if (!isValues(value)) return stringifyJson(value ?? null);
  return body ? `{ ${body} }` : "{}";
}

/** Each item with the text that goes before it. */
function membersOf(value: unknown): [string, unknown][] {
  if (Array.isArray(value)) return value.map((item) => ["", item]);
  return Object.entries(isValues(value) ? value : {})
    .filter(([, item]) => item !== undefined)
    .map(([name, item]) => [`${JSON.stringify(name)}: `, item]);
}

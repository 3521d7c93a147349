import type { Values } from "topspin/island";

const TYPE_BY_NAME: [RegExp, string][] = [
  [/^e-?mail$/i, "email"],
  [/^password$/i, "password"],
  [/^separator$/i, "separator"],
  [/^birthday$|date/i, "date"],
];

export function hasName(shorthand: string): boolean {
  return /^[~\s]*[^|~\s]/.test(shorthand.replace(/^c\d+\s*\|/i, ""));
}

/** `c2|Pass~Word|type` as a field of a form, and the number of its column. */
export function expandField(shorthand: string): { column: number; field: unknown } {
  const parts = shorthand.split("|").map((part) => part.trim());
  const column = parts.length > 1 && /^c\d+$/i.test(parts[0]) ? Number(parts.shift()!.slice(1)) : 1;
  const [name, kind] = parts;
  const id = name.replaceAll("~", "");
  if (!shorthand.includes("|")) return { column, field: { id, type: "text", hidden: true } };
  const field = { id, label: name.replaceAll("~", " ").trim(), ...keysOfKind(kind, id) };
  return { column, field };
}

function keysOfKind(kind: string | undefined, id: string): Values {
  if (!kind) return { type: TYPE_BY_NAME.find(([name]) => name.test(id))?.[1] ?? "text" };
  const [, rows] = kind.match(/^(\d+)rows$/) ?? [];
  if (rows) return { type: "text", rows };
  const [, name, value] = kind.match(/^checkbox_([^_]+)(?:_(.+))?$/) ?? [];
  return name ? { type: "checkbox", name, value: value ?? id } : { type: kind };
}

// Where a reply has its rows or its record.

import { singularOf } from "../../../core/described/names.ts";
import { isSameNoun } from "./names.ts";
import type { Shape } from "./shape.ts";

export interface Unwrapped {
  record: Shape;
  /** The dotted path in the reply. */
  path?: string;
}

const LIST_NAMES =
  /^(results?|items|data|content|values?|rows|records|entries|list|(hydra:)?member)$/i;
const RECORD_NAMES = /^(data|result|item|record|payload)$/i;
const PAGE_FACTS =
  /total|count|page|next|prev|more|limit|offset|cursor|token|links|meta|^ok$|success/i;
const MAX_DEPTH = 2;

export function rowsIn(reply: Shape | undefined, noun: string, depth = 0): Unwrapped | undefined {
  if (reply?.type === "array") return reply.items.isScalar ? undefined : { record: reply.items };
  if (!reply || depth === MAX_DEPTH) return undefined;
  const found = [...reply.properties].flatMap(([name, shape]) => {
    const isWayIn = shape.type === "array" || RECORD_NAMES.test(name) || name === "_embedded";
    const rows = isWayIn && !/^(errors|warnings|messages|_?links|included|sort)$/.test(name) &&
      rowsIn(shape, noun, depth + 1);
    return rows
      ? { name, record: rows.record, path: rows.path ? `${name}.${rows.path}` : name }
      : [];
  });
  const named = found.find(({ name }) => LIST_NAMES.test(name) || isSameNoun(name, noun));
  // A record may hold a list too, but it has a name or a key of its own.
  if (["id", "name", "title"].some((name) => reply.properties.has(name))) return undefined;
  const isPage = found.length === 1 && singularOf(noun) !== noun &&
    [...reply.properties.keys()].every((name) => name === found[0].name || PAGE_FACTS.test(name));
  return named ?? (isPage ? found[0] : undefined);
}

export function recordIn(reply: Shape | undefined, noun: string): Unwrapped | undefined {
  if (!reply?.isRecord) return undefined;
  const inner = [...reply.properties]
    .find(([name, shape]) => shape.isRecord && (RECORD_NAMES.test(name) || isSameNoun(name, noun)));
  const isEnvelope = inner && reply.properties.size <= 5 && !reply.properties.has("id");
  return isEnvelope ? { record: inner[1], path: inner[0] } : { record: reply };
}

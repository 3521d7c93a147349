import { partAt } from "../config/check.ts";
import type { JsonPath } from "../config/problem.ts";
import type { JsonSource } from "../config/source.ts";

/** A part of a file, such as a whole definition or one `moduleConfig`. */
export interface Part {
  source: JsonSource;
  path: JsonPath;
}

/** A text as its author wrote it, without the spaces round it. */
export interface WrittenText {
  text: string;
  path: JsonPath;
  /** The key that it stands under, alone or in a list, and the object that has this key. */
  key: string;
  holder: object;
}

export function textsIn({ source, path }: Part): Generator<WrittenText> {
  return textsBelow(partAt(source.value, path), path, String(path.at(-1) ?? ""), {});
}

function* textsBelow(
  value: unknown,
  path: JsonPath,
  key: string,
  holder: object,
): Generator<WrittenText> {
  if (typeof value === "string") yield { text: value.trim(), path, key, holder };
  else if (Array.isArray(value)) {
    for (const [index, item] of value.entries()) {
      yield* textsBelow(item, [...path, index], key, holder);
    }
  } else if (typeof value === "object" && value !== null) {
    for (const [name, item] of Object.entries(value)) {
      yield* textsBelow(item, [...path, name], name, value);
    }
  }
}

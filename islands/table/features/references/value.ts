import { isValues } from "topspin/island";
import { withChosen } from "topspin/types";
import type { Column } from "../../config.ts";

/** The chosen keys in the form of the value that they replace. */
export function valueFor({ multiple, to }: Column, keys: unknown[], original: unknown): unknown {
  const isList = multiple || Array.isArray(original);
  const chosen = isList || isValues(original) ? withChosen(keys, original, to!.key) : keys;
  return isList ? chosen : chosen[0] ?? null;
}

/** A form has keys as texts, and most services want 7 where they sent 7. */
export function typedLike({ to }: Column, key: string, original: unknown): unknown {
  const [sample] = [original].flat();
  const isText = typeof (isValues(sample) ? sample[to!.key] : sample) === "string";
  return !isText && /^(0|[1-9]\d{0,14})$/.test(key) ? Number(key) : key;
}

import type * as z from "zod";
import { check, type Checked, MAX_PROBLEMS, partAt } from "../config/check.ts";
import { errorsAmong, type JsonPath } from "../config/problem.ts";
import type { JsonSource } from "../config/source.ts";

/** Each round removes at least one level round a fault, so a few reach the file's top. */
const MAX_ROUNDS = 8;

/**
 * Like `check`, but takes what is wrong out of `source` and gives the value of the rest, so that
 * one mistake does not hide those that only following references can find.
 */
export function checkLeniently<T>(source: JsonSource, schema: z.ZodType<T>): Checked<T> {
  const first = check(source, schema);
  if (errorsAmong(first.problems).length >= MAX_PROBLEMS) return first;
  let rest = first;
  for (let round = 0; round < MAX_ROUNDS && rest.value === undefined; round++) {
    for (const { path } of errorsAmong(rest.problems)) blank(source.value, path);
    rest = check(source, schema);
  }
  return { value: rest.value, problems: first.problems };
}

/** Makes the value at `path` absent; where it is absent already, the part that needed it. */
function blank(root: unknown, path: JsonPath): void {
  if (!path.length) return;
  const [above, key] = [path.slice(0, -1), path.at(-1)!];
  const holder = partAt(root, above);
  const isThere = typeof holder === "object" && holder !== null && Object.hasOwn(holder, key) &&
    Reflect.get(holder, key) !== null;
  if (isThere) Reflect.set(holder, key, null);
  else blank(root, above);
}

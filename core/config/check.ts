import type * as z from "zod";
import { stringifyJson } from "../data/json.ts";
import { isValues, own } from "../data/values.ts";
import { knownKeysOf } from "./loose.ts";
import { ConfigError, errorsAmong, type JsonPath, type Problem } from "./problem.ts";
import type { JsonSource } from "./source.ts";
import { didYouMean, looksLikeAccess } from "./suggest.ts";

/** The clean value, unless there are errors, and every problem found on the way. */
export interface Checked<T> {
  value?: T;
  problems: Problem[];
}

/** More than anyone reads at once; it bounds the cost of a file that is wrong throughout. */
export const MAX_PROBLEMS = 200;
const KEYS_ALLOWED_ANYWHERE = ["$schema", "description"];

const TYPE_NAMES: Record<string, string> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "an object",
  record: "an object",
};

/** Checks the file, or the part of it at `at`, against a schema. */
export function check<T>(source: JsonSource, schema: z.ZodType<T>, at: JsonPath = []): Checked<T> {
  if (source.value === undefined) return { problems: source.problems };
  const input = partAt(source.value, at);
  // A file is checked once, so compiling its schema would not pay.
  const result = schema.safeParse(input, { reportInput: true, jitless: true });
  const errors = (result.error?.issues ?? []).slice(0, MAX_PROBLEMS).map((issue) =>
    source.problemAt([...at, ...pathAsWritten(input, issue.path as JsonPath)], explain(issue))
  );
  const warnings = unknownKeys(input, at).take(MAX_PROBLEMS)
    .map(([path, message]) =>
      // To pass over a rule that is misspelt or misplaced would open what it was meant to guard.
      looksLikeAccess(String(path.at(-1)))
        ? source.problemAt(path, `${message} (as written, it would guard nothing)`)
        : source.problemAt(path, message, "warning")
    );
  const problems = [...(at.length ? [] : source.problems), ...errors, ...warnings];
  return { value: result.data, problems };
}

/** The value, or a `ConfigError`. Warnings go with it, as a misspelt key often explains an error. */
export function valueOrThrow<T>({ value, problems }: Checked<T>): T {
  if (errorsAmong(problems).length) throw new ConfigError(problems);
  return value as T;
}

export function partAt(value: unknown, path: JsonPath): unknown {
  return path.reduce(childAt, value);
}

function childAt(value: unknown, step: string | number): unknown {
  if (Array.isArray(value)) return value[step as number];
  if (step === 0) return value;
  return isValues(value) ? own(value, String(step)) : undefined;
}

/** zod reports the main spelling of a key; the author looks for the one in the file. */
function pathAsWritten(input: unknown, path: JsonPath): JsonPath {
  let value = input;
  return path.map((step) => {
    const written = isValues(value) && !Object.hasOwn(value, step)
      ? Object.keys(value).find((key) => knownKeysOf.get(value as object)?.aliases[key] === step)
      : undefined;
    value = childAt(value, written ?? step);
    return written ?? step;
  });
}

function* unknownKeys(value: unknown, path: JsonPath): Generator<[JsonPath, string]> {
  if (typeof value !== "object" || value === null) return;
  const known = knownKeysOf.get(value);
  for (const [key, child] of Object.entries(value)) {
    const childPath = [...path, Array.isArray(value) ? Number(key) : key];
    const isKnown = !known || known.keys.includes(key) || Object.hasOwn(known.aliases, key) ||
      KEYS_ALLOWED_ANYWHERE.includes(key);
    // A module's own configuration is checked on its own, against that module's schema.
    if (isKnown && key !== "moduleConfig") yield* unknownKeys(child, childPath);
    const words = own(known?.words ?? {}, key);
    const word = typeof child === "string" && child.trim().toLowerCase();
    if (word && words?.every((one) => one.toLowerCase() !== word)) {
      yield [childPath, `Found the unknown ${key} "${child}"${didYouMean(word, words)}`];
    }
    if (!isKnown) yield [childPath, `Found the unknown key "${key}"${didYouMean(key, known.keys)}`];
  }
}

function explain(issue: z.core.$ZodIssue): string {
  const found = `Found ${describe(issue.input)}`;
  switch (issue.code) {
    case "invalid_type":
      return `${found}, wanted ${TYPE_NAMES[issue.expected] ?? "a value"}`;
    case "invalid_value": {
      const words = issue.values.map(String);
      const wanted = words.map((word) => `"${word}"`).join(", ");
      return `${found}, wanted one of ${wanted}${didYouMean(String(issue.input), words)}`;
    }
    case "too_small":
      return `${found}, wanted ${issue.inclusive ? "at least" : "more than"} ${issue.minimum}` +
        unitOf(issue.origin);
    case "too_big":
      return `${found}, wanted ${issue.inclusive ? "at most" : "less than"} ${issue.maximum}` +
        unitOf(issue.origin);
    default:
      // A schema's own "Wanted …" gets the value found put in front.
      return issue.message.replace(/^Wanted /, `${found}, wanted `);
  }
}

function unitOf(origin: string): string {
  return origin === "string" ? " character(s)" : origin === "array" ? " item(s)" : "";
}

function describe(value: unknown): string {
  if (value === undefined) return "nothing";
  if (Array.isArray(value)) return value.length ? "a list" : "an empty list";
  if (isValues(value)) return "an object";
  const json = stringifyJson(value);
  return json.length > 60 ? `${json.slice(0, 60)}…` : json;
}

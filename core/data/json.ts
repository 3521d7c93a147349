// JSON that keeps integers beyond 2^53 exact, as `bigint`: many databases hand them out as ids.

type Reviver = (key: string, value: unknown, context?: { source?: string }) => unknown;
const { rawJSON } = JSON as { rawJSON?: (text: string) => unknown };

const keepLongInteger: Reviver = (_key, value, context) =>
  typeof value === "number" && !Number.isSafeInteger(value) && /^-?\d+$/.test(context?.source ?? "")
    ? BigInt(context!.source!)
    : value;

export function parseJson(text: string): unknown {
  // A reviver makes parsing several times slower, so it runs only where it can matter.
  return JSON.parse(text, /(?:^|[:,[\s])-?\d{16}/.test(text) ? keepLongInteger : undefined);
}

export function stringifyJson(value: unknown, indent?: number): string {
  try {
    return JSON.stringify(value, null, indent);
  } catch {
    return JSON.stringify(
      value,
      (_key, item) => typeof item === "bigint" ? (rawJSON ?? String)(String(item)) : item,
      indent,
    );
  }
}

/** JSON that cannot end or comment out the `script` element that holds it. */
export function stringifyForScript(value: unknown): string {
  return stringifyJson(value).replaceAll("<", "\\u003c");
}

/** A value as a person reads it: nothing for null, JSON for an object. */
export function asText(value: unknown): string {
  return typeof value === "object" && value !== null ? stringifyJson(value) : String(value ?? "");
}

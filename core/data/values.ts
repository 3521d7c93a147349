/** A JSON object: a row, a form's values, a set of parameters. */
export type Values = Record<string, unknown>;

export function isValues(value: unknown): value is Values {
  return typeof value === "object" && value !== null && !Array.isArray(value) &&
    !(value instanceof Number);
}

/** Nothing, a blank text or an empty list. */
export function isEmpty(value: unknown): boolean {
  if (typeof value === "string") return !value.trim();
  return value === undefined || value === null || (Array.isArray(value) && !value.length);
}

/** An own property. A key such as `constructor` finds nothing unless the data has it. */
export function own<T>(values: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(values, key) ? values[key] : undefined;
}

/** Sets an own property, so that `__proto__` stays data. */
export function setOwn(values: Values, key: string, value: unknown): void {
  if (key !== "__proto__") values[key] = value;
  else {
    const plain = { enumerable: true, writable: true, configurable: true };
    Object.defineProperty(values, key, { value, ...plain });
  }
}

/** The value at a dotted path. A key that itself holds the dots wins; no path means all of it. */
export function valueAt(data: unknown, path?: string | null): unknown {
  if (!path) return data;
  if (typeof data !== "object" || data === null) return undefined;
  if (Object.hasOwn(data, path)) return (data as Values)[path];
  const dot = path.indexOf(".");
  return dot < 0
    ? undefined
    : valueAt(own(data as Values, path.slice(0, dot)), path.slice(dot + 1));
}

/** Writes at a dotted path, making the objects on the way. */
export function setValueAt(values: Values, path: string, value: unknown): void {
  const dot = path.indexOf(".");
  if (dot < 0) return setOwn(values, path, value);
  const key = path.slice(0, dot);
  const existing = own(values, key);
  const inner = isValues(existing) ? existing : {};
  setOwn(values, key, inner);
  setValueAt(inner, path.slice(dot + 1), value);
}

/**
 * A copy with a value at a path that `valueAt` would read. A list on the way stays a list, and
 * where there is nothing yet, a number in the path starts one.
 */
export function withValueAt(record: Values, path: string, value: unknown): Values {
  return copyWith(record, path, value) as Values;
}

function copyWith(data: unknown, path: string, value: unknown): unknown {
  const isWhole = isValues(data) && Object.hasOwn(data, path);
  const [key, ...rest] = isWhole ? [path] : path.split(".");
  const isList = /^(0|[1-9]\d{0,3})$/.test(key) && !isValues(data);
  const copy = (isList ? [data ?? []].flat() : isValues(data) ? { ...data } : {}) as Values;
  setOwn(copy, key, rest.length ? copyWith(own(copy, key), rest.join("."), value) : value);
  return copy;
}

/** The data with each `LongDecimal` rounded to a number. Without any, it is the same object. */
export function withPlainNumbers(data: unknown): unknown {
  if (data instanceof Number) return Number(data);
  if (typeof data !== "object" || data === null) return data;
  let copy: Values | undefined;
  for (const [key, item] of Object.entries(data)) {
    const plain = withPlainNumbers(item);
    if (Object.is(plain, item)) continue;
    setOwn(copy ??= (Array.isArray(data) ? [...data] : { ...data }) as Values, key, plain);
  }
  return copy ?? data;
}

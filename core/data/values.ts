/** A JSON object: a row, a form's values, a set of parameters. */
export type Values = Record<string, unknown>;

export function isValues(value: unknown): value is Values {
  return typeof value === "object" && value !== null && !Array.isArray(value);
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

import { isValues, own } from "../data/values.ts";
import type { Catalog } from "./catalog.ts";

/** A copy of a configuration in which the texts under `keys`, at any depth, are translated. */
export function translateKeys(value: unknown, keys: readonly string[], catalog: Catalog): unknown {
  if (Array.isArray(value)) return value.map((item) => translateKeys(item, keys, catalog));
  if (!isValues(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => {
      // What is sent to a service is data, whatever its keys are called.
      if (key === "params") return [key, item];
      const isText = typeof item === "string" && keys.includes(key);
      return [key, isText ? own(catalog, item) ?? item : translateKeys(item, keys, catalog)];
    }),
  );
}

// Several writes that are saved together or not at all.

import { isValues, type Values } from "../data/values.ts";
import type { Model } from "./model/model.ts";
import type { Visitor } from "./model/permissions.ts";
import { Refusal } from "./refusal.ts";
import type { Row } from "./row.ts";
import { transact } from "./write/transact.ts";
import type { Storage } from "./write/transaction.ts";
import { Writer } from "./writer.ts";

export interface Write {
  model: Model;
  method: "POST" | "PUT" | "PATCH" | "DELETE";
  key?: unknown;
  values: Row;
  seen?: Row;
}

/** The records as they are after the last write; a deleted one as it was. */
export function writeAll(
  storage: Storage,
  writes: Write[],
  visitor?: Visitor,
  withTitles?: boolean,
): Promise<Values[]> {
  const intent = {
    writes: writes.map(({ model }) => model),
    deletes: writes.filter(({ method }) => method === "DELETE").map(({ model }) => model),
  };
  return transact(storage, intent, visitor, async (transaction) => {
    const done: { writer: Writer; key: unknown; record?: Values }[] = [];
    for (const [index, write] of writes.entries()) {
      transaction.step = index;
      const writer = new Writer(transaction, write.model);
      try {
        done.push({
          writer,
          ...await perform(writer, write, done.map(({ key }) => key), withTitles),
        });
      } catch (error) {
        if (error instanceof Refusal) error.details.index ??= index;
        throw error;
      }
    }
    const records: Values[] = [];
    for (const { writer, key, record } of done) {
      // A later write may have deleted it.
      records.push(
        record ?? await writer.read(key, withTitles).catch((error) => {
          if (error instanceof Refusal && error.status === 404) {
            return Object.fromEntries([[writer.model.definition.key.id, key]]);
          }
          throw error;
        }),
      );
    }
    return records;
  });
}

async function perform(writer: Writer, write: Write, keys: unknown[], withTitles?: boolean) {
  const { model, method, seen } = write;
  const values = new Map(write.values);
  for (const { id } of model.targets.keys()) {
    if (values.has(id)) values.set(id, withKeys(values.get(id), keys));
  }
  if (method === "POST") return { key: await writer.create(values) };
  const key = withKeys(write.key, keys);
  if (method === "DELETE") {
    return { key, record: (await writer.remove(key, seen, withTitles)).record };
  }
  return { key: await writer.change(key, values, method === "PUT" ? "whole" : "part", seen) };
}

/** `{ "$key": 0 }` stands for the key of the first write's record. */
function withKeys(value: unknown, keys: unknown[]): unknown {
  const resolved = (one: unknown) => {
    if (!isValues(one) || !Object.hasOwn(one, "$key")) return one;
    if (typeof one.$key === "number" && one.$key in keys) return keys[one.$key];
    throw new Refusal(400, 'Cannot use "$key": wanted the place of an earlier write, from 0');
  };
  return Array.isArray(value) ? value.map(resolved) : resolved(value);
}

// A reply as one record.

import { asText } from "../../data/json.ts";
import { isValues, valueAt, type Values } from "../../data/values.ts";
import { VERSION_HEADER } from "../headers.ts";
import type { Reply } from "../reply.ts";
import { rowsIn } from "./list.ts";

/** A record as the service has it. */
export interface Loaded {
  record?: Values;
  /** Its `ETag`, which a write sends back. */
  version?: string;
}

/** Whether a record has these values, by path. `7` and `"7"` are the same key. */
export function isSameKey(record: unknown, key: Values): boolean {
  return Object.entries(key).every(([path, value]) =>
    asText(valueAt(record, path)) === asText(value)
  );
}

/**
 * The record that was asked for: the one with `key`, or without one the first. A service may ignore
 * the query and send its whole list, so a record with another key never counts.
 */
export function readRecord(reply: Reply, path?: string, key: Values = {}): Loaded {
  const found = valueAt(reply.exactData, path);
  const keyNames = Object.keys(key);
  const hasKey = (item: unknown) => keyNames.some((name) => valueAt(item, name) !== undefined);
  if (isValues(found)) {
    // A record need not repeat its key, but an envelope has the key further in.
    const envelope = keyNames.length > 0 && !hasKey(found) &&
      [[found.data], rowsIn(found)].find((items) => items?.some(hasKey));
    if (envelope) {
      return withVersion(
        envelope.find((item) => isSameKey(item, key)),
        isValues(found.data) ? reply : undefined,
      );
    }
    const isEmptyEnvelope = keyNames.length > 0 && !hasKey(found) && isEmptyPage(found);
    return isEmptyEnvelope || (hasKey(found) && !isSameKey(found, key))
      ? {}
      : withVersion(found, reply);
  }
  if (!Array.isArray(found)) return {};
  const isOnlyAnswer = found.length === 1 && !hasKey(found[0]);
  return withVersion(isOnlyAnswer ? found[0] : found.find((item) => isSameKey(item, key)));
}

/** The record in the reply to a write, if that is what it holds, as opposed to a word of thanks. */
export function readWritten(reply: Reply, key: Values, path?: string): Loaded {
  const body = reply.exactData;
  const record = [valueAt(body, path), body, valueAt(body, "data")].flat()
    .find((item) => isValues(item) && Object.keys(key).length > 0 && isSameKey(item, key));
  return withVersion(record, reply);
}

function isEmptyPage(body: Values): boolean {
  const isPageFact = (value: unknown) => typeof value !== "string";
  return rowsIn(body)?.length === 0 && Object.values(body).every(isPageFact);
}

/** A weak tag can never meet `If-Match`, except in OData, which has it in the record. */
function withVersion(found: unknown, reply?: Reply): Loaded {
  const record = isValues(found) ? found : undefined;
  const tag = reply?.headers.get(VERSION_HEADER) ?? reply?.headers.get("etag");
  const version = asText(record?.["@odata.etag"]) || (tag?.startsWith('"') ? tag : undefined);
  return { record, version };
}

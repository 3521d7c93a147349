// One record. Its key is in the path, the query or the body.

import { asText } from "../../core/data/json.ts";
import { isEmpty } from "../../core/data/values.ts";
import { Refusal } from "../../core/store/refusal.ts";
import type { Extent, Row } from "../../core/store/row.ts";
import type { Writer } from "../../core/store/writer.ts";
import { UNDO_HEADER } from "../../core/wire/headers.ts";
import { readBody, readSeen } from "./body.ts";
import type { Call } from "./call.ts";
import { DELETED_PATH } from "./history.ts";
import { json, offerLive, urlOf } from "./reply.ts";

export async function readRecord(call: Call): Promise<Response> {
  const { c, collection, visitor, withTitles } = call;
  const revision = await collection.revision(visitor);
  const record = await collection.read(keyInUrl(call), visitor, withTitles);
  offerLive(call, revision);
  return json(c, record);
}

export async function createRecord(call: Call): Promise<Response> {
  return create(call, await readBody(call));
}

export async function changeRecord(call: Call): Promise<Response> {
  const given = await readBody(call);
  return change(call, keyOf(call, given), given, call.c.req.method === "PUT" ? "whole" : "part");
}

export async function deleteRecord(call: Call): Promise<Response> {
  const { c, collection, visitor, withTitles } = call;
  const key = keyOf(call, await readBody(call));
  const { record, undo } = await collection.remove(key, readSeen(call), visitor, withTitles);
  if (undo) c.header(UNDO_HEADER, `${urlOf(call)}/${DELETED_PATH}/${undo}`);
  return json(c, record);
}

/** A table's delete button without a URL of its own. */
export function deleteByColumn(call: Call): Promise<Response> | undefined {
  const rowId = call.c.req.query("rowId");
  if (rowId === undefined) return undefined;
  return deleteRecord({ ...call, params: { key: keyInUrl(call) ?? rowId } });
}

/**
 * The one Save button of the derived form. It changes only a record that the form has loaded, and
 * creates one otherwise, so a key typed from memory overwrites nothing.
 */
export async function saveDerivedForm(call: Call): Promise<Response> {
  const { id } = call.collection.definition.key;
  const given = await readBody(call);
  const key = given.get(id);
  const isLoaded = !isEmpty(key) && asText(readSeen(call)?.get(id)) === asText(key).trim();
  return isLoaded ? change(call, key, given, "part") : create(call, given);
}

function create(call: Call, given: Row): Promise<Response> {
  return save(call, (writer) => writer.create(given), 201);
}

function change(call: Call, key: unknown, given: Row, extent: Extent): Promise<Response> {
  const seen = readSeen(call);
  return save(call, (writer) => writer.change(key, given, extent, seen), 200);
}

async function save(
  { c, collection, visitor, withTitles }: Call,
  write: (writer: Writer) => Promise<unknown>,
  status: 200 | 201,
) {
  const record = await collection.write(
    async (writer) => writer.read(await write(writer), withTitles),
    visitor,
  );
  return json(c, record, status);
}

function keyInUrl({ c, collection, params }: Call): string | undefined {
  return params.key ?? c.req.query(collection.definition.key.id);
}

function keyOf(call: Call, given: Row): unknown {
  const { id, label } = call.collection.definition.key;
  const key = [keyInUrl(call), given.get(id)].find((one) => !isEmpty(one));
  if (key !== undefined) return key;
  throw new Refusal(400, `Choose a record first: ${label} is missing`, {
    errors: Object.fromEntries([[id, "Fill in this field"]]),
  });
}

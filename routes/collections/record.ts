import { asText, parseJson } from "../../core/data/json.ts";
import { isValues, type Values } from "../../core/data/values.ts";
import type { Collection } from "../../core/store/collection.ts";
import type { Definition } from "../../core/store/definition.ts";
import { Refusal } from "../../core/store/refusal.ts";
import { flatten, type Row } from "../../core/store/row.ts";
import { isEmpty, jsonFromText } from "../../core/store/value.ts";
import { SEEN_HEADER } from "../../core/wire/headers.ts";
import { isRead, type PortalContext, refuse } from "../context.ts";
import { json } from "./reply.ts";

const WRITE_METHODS = ["POST", "PUT", "PATCH", "DELETE"];

/** Reads, creates, changes or deletes one record. Its key is in the path, the query or the body. */
export async function answerRecord(
  c: PortalContext,
  collection: Collection,
  address: { key?: string; postCreates?: boolean },
): Promise<Response> {
  const { definition } = collection;
  const { method } = c.req;
  const keyInUrl = address.key ?? c.req.query(definition.key.id);
  if (isRead(method)) return json(c, await collection.read(keyInUrl));
  if (!WRITE_METHODS.includes(method)) {
    c.header("allow", ["GET", "HEAD", ...WRITE_METHODS].join(", "));
    return refuse(c, 405, `A collection does not answer ${method}`);
  }
  const given = await readBody(c, definition);
  if (method === "POST" && address.postCreates) return create(c, collection, given);

  const key = isEmpty(keyInUrl) ? given.get(definition.key.id) : keyInUrl;
  if (isEmpty(key)) {
    throw new Refusal(400, `Choose a record first: ${definition.key.label} is missing`, {
      errors: Object.fromEntries([[definition.key.id, "Fill in this field"]]),
    });
  }
  const seen = readSeen(c, definition);
  const record = await collection.write((writer) =>
    method === "DELETE"
      ? writer.remove(key, seen)
      : writer.change(key, given, method === "PUT" ? "whole" : "part", seen)
  );
  return json(c, record);
}

/**
 * The one Save button of the derived form. It changes only a record that the form has loaded, and
 * creates one otherwise, so a key typed from memory overwrites nothing.
 */
export async function saveDerivedForm(c: PortalContext, collection: Collection): Promise<Response> {
  const { definition } = collection;
  const given = await readBody(c, definition);
  const seen = readSeen(c, definition);
  const key = given.get(definition.key.id);
  const isLoaded = !isEmpty(key) && asText(seen?.get(definition.key.id)) === asText(key).trim();
  if (!isLoaded) return create(c, collection, given);
  return json(c, await collection.write((writer) => writer.change(key, given, "part", seen)));
}

async function create(c: PortalContext, collection: Collection, given: Row): Promise<Response> {
  return json(c, await collection.write((writer) => writer.create(given)), 201);
}

async function readBody(c: PortalContext, definition: Definition): Promise<Row> {
  const type = c.req.header("content-type") ?? "";
  if (/^(application\/x-www-form-urlencoded|multipart\/form-data)/i.test(type)) {
    return formRow(await c.req.formData().catch(refuseBrokenForm), definition);
  }
  const text = await c.req.text();
  if (!text.trim()) return new Map();
  if (!/^application\/([\w.-]+\+)?json/i.test(type)) {
    throw new Refusal(415, "Cannot read the request: wanted JSON or a form as its Content-Type");
  }
  return flatten(definition, parseObject(() => text, "the request"));
}

/** Any other failure, such as a body over its limit, is for the portal to answer. */
function refuseBrokenForm(error: unknown): never {
  if (!(error instanceof TypeError)) throw error;
  throw new Refusal(400, "Cannot read the request: the form is incomplete");
}

function formRow(form: FormData, { fields }: Definition): Row {
  const lists = new Map<string, unknown[]>();
  for (const [written, value] of form) {
    if (typeof value !== "string" && !value.size) continue;
    if (typeof value !== "string") throw new Refusal(415, "A collection cannot store files");
    // Some clients write `tags[]` for a list, and `address[city]` for a dotted id.
    const name = fields.some(({ id }) => id === written)
      ? written
      : written.replace(/\[\]$/, "").replace(/\[([^[\]]+)\]/g, ".$1");
    if (!lists.has(name)) lists.set(name, []);
    const isJson = fields.some(({ id, type }) => id === name && type === "json");
    lists.get(name)!.push(isJson ? jsonFromText(value) : value);
  }
  return new Map([...lists].map(([name, list]) => [name, list.length > 1 ? list : list[0]]));
}

function readSeen(c: PortalContext, definition: Definition): Row | undefined {
  const header = c.req.header(SEEN_HEADER);
  if (header === undefined) return undefined;
  return flatten(definition, parseObject(() => decodeURIComponent(header), `"${SEEN_HEADER}"`));
}

function parseObject(readText: () => string, what: string): Values {
  try {
    const value = parseJson(readText());
    if (isValues(value)) return value;
  } catch { /* Refused below, like any other text that is no object. */ }
  throw new Refusal(400, `Cannot read ${what}: wanted a JSON object with values by field`);
}

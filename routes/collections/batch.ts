import * as z from "zod";
import { isEmpty, isValues, type Values } from "../../core/data/values.ts";
import type { Write } from "../../core/store/batch.ts";
import { Refusal } from "../../core/store/refusal.ts";
import { flatten } from "../../core/store/row.ts";
import { parseOrNothing, readJsonText } from "./body.ts";
import type { Call } from "./call.ts";
import { json } from "./reply.ts";

/** Other writers wait for all of them. More rows are for an import. */
const MAX_WRITES = 1000;

const values = z.custom<Values>(isValues, "Wanted an object with values by field");
const writeSchema = z.strictObject({
  collection: z.string().optional(),
  method: z.enum(["POST", "PUT", "PATCH", "DELETE"]).default("POST"),
  key: z.unknown().optional(),
  values: values.default({}),
  seen: values.optional(),
});

export async function answerBatch(call: Call): Promise<Response> {
  const { c, collection, visitor, withTitles } = call;
  const text = await readJsonText(c.req);
  const list = parseOrNothing(() => text);
  if (!Array.isArray(list) || !list.length || list.length > MAX_WRITES) {
    throw new Refusal(
      400,
      `Cannot read the request: wanted a JSON list of 1 to ${MAX_WRITES} writes`,
    );
  }
  return json(
    c,
    await collection.writeAll(
      list.map((item, index) => writeOf(call, item, index)),
      visitor,
      withTitles,
    ),
  );
}

function writeOf({ collection, collections, visitor }: Call, item: unknown, index: number): Write {
  const unreadable = (reason: string) =>
    new Refusal(400, `Cannot read write ${index}: ${reason.slice(0, 200)}`, { index });
  const { data, error } = writeSchema.safeParse(item);
  if (error) throw unreadable([...error.issues[0].path, error.issues[0].message].join(": "));
  const { collection: name = collection.name, method } = data;
  const model = collections.find((one) => one.name === name)?.model;
  if (!model) throw unreadable(`there is no collection "${name}"`);
  if (!visitor.may("write", model)) {
    throw new Refusal(403, "You are not allowed to do this", { index });
  }
  const [given, seen] = [data.values, data.seen].map((one) =>
    one && flatten(model.definition, one)
  );
  if (method === "POST" && data.key !== undefined) {
    throw unreadable('found "key", wanted the method PATCH, PUT or DELETE with it');
  }
  const key = data.key ?? given!.get(model.definition.key.id);
  if (method !== "POST" && isEmpty(key)) throw unreadable('found no "key"');
  return { model, method, key, values: given!, seen };
}

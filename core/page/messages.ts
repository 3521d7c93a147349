// Messages come back from the browser, in a URL or a request body. They are input like any other.

import * as z from "zod";
import * as loose from "../config/loose.ts";
import { parseJson } from "../data/json.ts";
import type { FragmentRequest } from "../view/boot.ts";
import type { Update } from "../wire/effects.ts";

const updateSchema = z.object({
  kind: z.literal("update"),
  to: z.string(),
  params: loose.values.optional(),
  given: z.boolean().optional(),
  from: z.string().optional(),
  trail: z.array(z.string()).optional(),
});

const setDataSchema = z.object({
  kind: z.literal("setData"),
  to: z.string(),
  data: z.unknown().default(null),
});

/** Counts first: zod's own `max` is checked only after every item. */
function upTo<Item>(most: number, item: z.ZodType<Item>): z.ZodType<Item[]> {
  return z.custom<unknown[]>((list) => Array.isArray(list) && list.length <= most).pipe(
    z.array(item),
  );
}

const fragmentRequestSchema = z.object({
  id: z.string(),
  messages: upTo(2, z.union([updateSchema, setDataSchema])).default([]),
  relayed: upTo(
    20,
    z.object({
      url: z.string(),
      status: z.int(),
      contentType: z.string().regex(/^[ -~]*$/),
      text: z.string(),
    }),
  ).default([]),
  dataOnly: z.boolean().optional(),
});

const updatesSchema = upTo(100, updateSchema.omit({ trail: true }));

export function readFragmentRequest(body: string): FragmentRequest | undefined {
  return read(fragmentRequestSchema, body);
}

export function readUpdates(json: string | null): Update[] {
  return (json && read(updatesSchema, json)) || [];
}

function read<T>(schema: z.ZodType<T>, json: string): T | undefined {
  try {
    return schema.parse(parseJson(json));
  } catch {
    return undefined;
  }
}

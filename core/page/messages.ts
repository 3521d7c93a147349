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

const fragmentRequestSchema = z.object({
  id: z.string(),
  messages: z.array(z.union([updateSchema, setDataSchema])).max(2),
  relayed: z.array(z.object({
    url: z.string(),
    status: z.int(),
    contentType: z.string().regex(/^[ -~]*$/),
    text: z.string(),
  })).max(20),
});

const updatesSchema = z.array(updateSchema.omit({ trail: true })).max(100);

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

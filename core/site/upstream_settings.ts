import * as z from "zod";
import * as loose from "../config/loose.ts";
import { DIALECT_NAMES } from "../wire/dialect_name.ts";
import { accessSchema } from "./access.ts";

const upstreamSchema = loose.object({
  url: loose.name.describe("Where the service answers."),
  access: accessSchema.optional(),
  dialect: loose.choice(DIALECT_NAMES).optional().describe("Its wire rules, if not the site's."),
  headers: z.record(z.string(), loose.text).default({})
    .describe("Headers for every request. `${env.NAME}` reads the environment."),
});

export type UpstreamSettings = z.output<typeof upstreamSchema>;

/** Upstreams by the path they are mounted at, such as `/svc/crm`. */
export const upstreamsSchema = z.record(z.string(), upstreamSchema);

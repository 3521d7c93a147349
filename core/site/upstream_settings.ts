import * as z from "zod";
import * as loose from "../config/loose.ts";
import { DIALECT_NAMES } from "../wire/dialect_name.ts";
import { accessSchema } from "./access.ts";
import { addressSchema, templateSchema } from "./environment.ts";

/** What a header may say about the visitor, beside `${env.NAME}`. */
export const USER_PLACEHOLDERS = ["user.token", "user.id"] as const;

const headersSchema = z.record(z.string(), templateSchema(USER_PLACEHOLDERS))
  .superRefine((headers, context) => {
    for (const name of Object.keys(headers).filter((name) => !/^[\w!#$%&'*+.^`|~-]+$/.test(name))) {
      const message = `Found the key "${name}", wanted a header name such as "X-Api-Key"`;
      context.addIssue({ code: "custom", path: [name], message });
    }
  });

const upstreamSchema = loose.object({
  url: addressSchema.transform((url) => url.replace(/\/+$/, ""))
    .describe("Where the service answers. `${env.NAME}` reads the environment."),
  access: accessSchema.optional(),
  dialect: loose.choice(DIALECT_NAMES).optional().describe("Its wire rules, if not the site's."),
  headers: headersSchema.default({})
    .describe("Headers for every request, with `${env.NAME}`, `${user.token}` and `${user.id}`."),
});

export type UpstreamSettings = z.output<typeof upstreamSchema>;

/** Upstreams by the path they are mounted at: `/svc/crm`, or `/` for the root. */
export const upstreamsSchema = z.record(z.string(), upstreamSchema)
  .transform((upstreams, context) => {
    const mounted: Record<string, UpstreamSettings> = {};
    for (const [written, upstream] of Object.entries(upstreams)) {
      const mount = `/${written.trim().split("/").filter(Boolean).join("/")}`;
      const message = problemWithMount(mount, Object.keys(mounted));
      if (message) {
        const found = `Found the key "${written}", wanted ${message}`;
        context.addIssue({ code: "custom", path: [written], message: found });
      }
      mounted[mount] = upstream;
    }
    return mounted;
  });

function problemWithMount(mount: string, taken: string[]): string | undefined {
  if (!/^[\w.~/-]+$/.test(mount) || /\/\.\.?(\/|$)/.test(mount)) {
    return 'a plain path such as "/svc/crm"';
  }
  if (taken.includes(mount)) return `one upstream at "${mount}", not two`;
}

import type * as z from "zod";
import * as loose from "../config/loose.ts";
import { languageSchema } from "../i18n/language.ts";
import { DIALECT_NAMES } from "../wire/dialect_name.ts";
import { authSchema } from "./auth_settings.ts";
import { limitsSchema } from "./limits.ts";
import { upstreamsSchema } from "./upstream_settings.ts";

/** `""` or `/a/b`, whichever slashes were written round it. */
export const basePathSchema: z.ZodType<string> = loose.name
  .refine(
    (path) => /^[\w.~/-]*$/.test(path) && !/(^|\/)\.\.?(\/|$)/.test(path),
    'Wanted a plain path such as "/portal"',
  )
  .transform((path) => path.split("/").filter(Boolean).map((part) => `/${part}`).join(""));

const originSchema = loose.name.refine(
  (origin) => /^(https?|wss?):(\/\/(\*|(\*\.)?[\w.-]+)(:(\d+|\*))?\/?)?$/.test(origin),
  'Wanted an origin such as "https://cdn.example" or "https://*.example"',
);

/** `site.json` */
export const settingsSchema = loose.object({
  dialect: loose.choice(DIALECT_NAMES).default("json")
    .describe("The wire rules that the site's backends speak."),
  basePath: basePathSchema.default("").describe("The path that the portal is served under."),
  language: languageSchema.default("EN").describe("The language that the site is written in."),
  pages: loose.flag.default(false)
    .describe("Derives pages for each described resource, a side menu and a start page."),
  title: loose.text.optional().describe("The site's name, above the derived menu."),
  origins: loose.list(originSchema).default([])
    .describe("Further origins that pages may load data and pictures from."),
  includeJS: loose.list(loose.name).default([])
    .describe("Scripts for every page, such as jQuery. They run before a layout's own."),
  customCSS: loose.flag.default(true)
    .describe("Whether pages load the site's style sheets in `css-custom/`."),
  upstreams: upstreamsSchema.default({}).describe("REST services, by the path to mount them at."),
  auth: authSchema.optional().describe("Sign-in with accounts, or at an OpenID Connect provider."),
  server: loose.name.optional()
    .describe(
      "A file such as `./server.ts`, whose default export is a Hono app of the site's own.",
    ),
  limits: limitsSchema.prefault({}).describe("Bounds on sizes, times and counts."),
});

export type Settings = z.output<typeof settingsSchema>;

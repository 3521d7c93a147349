import * as z from "zod";
import { isValues, type Values } from "../data/values.ts";
import type { Paging } from "../wire/paging.ts";
import * as loose from "./loose.ts";

/** The conventions of common frameworks. Their totals and links are found without being named. */
const STYLES = {
  "json-server": { page: "_page", limit: ["_limit"], sort: "_sort", order: "_order" },
  // Each of its pagination classes reads its own of these, and ignores the others.
  django: { page: "page", offset: "offset", limit: ["page_size", "limit"], sort: "ordering" },
  spring: {
    page: "page",
    firstPage: 0,
    limit: ["size"],
    sort: "sort",
    sortFormat: "{column},{order}",
  },
  odata: {
    offset: "$skip",
    limit: ["$top"],
    sort: "$orderby",
    sortFormat: "{column} {order}",
    query: { $count: true },
  },
  postgrest: {
    offset: "offset",
    limit: ["limit"],
    sort: "order",
    sortFormat: "{column}.{order}",
    headers: { prefer: "count=exact" },
  },
  jsonapi: { page: "page[number]", limit: ["page[size]"], sort: "sort" },
  laravel: { page: "page", limit: ["per_page"], sort: "sort" },
  links: {},
} satisfies Record<string, Partial<Paging>>;

const STYLE_NAMES = Object.keys(STYLES) as (keyof typeof STYLES)[];
const headerName = loose.name.refine((name) => /^[\w-]+$/.test(name), "Wanted a header's name");

const writtenSchema = loose.object({
  style: z.preprocess(
    (word) =>
      typeof word === "string"
        ? word.replace(/^json:api$/i, "jsonapi").replace(/^drf$/i, "django")
        : word,
    loose.choice(STYLE_NAMES),
  )
    .optional().describe("A framework whose conventions fill in the other keys."),
  page: loose.name.optional().describe("The parameter for the page's number."),
  firstPage: loose.number(z.int()).optional().describe("The number of the first page. Default: 1."),
  offset: loose.name.optional().describe("The parameter for the rows to skip."),
  limit: loose.list(loose.name).optional().describe("The parameter for the rows in a page."),
  cursor: loose.name.optional().describe("The parameter for the cursor at `nextPath`."),
  nextPath: loose.name.optional().describe("The dotted path of the next page's link or cursor."),
  sort: loose.name.optional().describe("The parameter for the column to sort by."),
  sortFormat: loose.name.refine((format) => format.includes("{column}"), 'Wanted "{column}" in it')
    .optional().describe("Its value, such as `{column},{order}`."),
  order: loose.name.optional()
    .describe("The parameter for the direction. Without it, `-` goes before the column."),
  ascending: loose.name.default("asc").describe("The word for one direction."),
  descending: loose.name.default("desc").describe("The word for the other."),
  totalHeader: headerName.optional().describe("The header with the number of matching rows."),
  totalPath: loose.name.optional().describe("The dotted path of that number in the body."),
}).refine(
  ({ style, page, offset, nextPath }) => Boolean(style || page || offset || nextPath),
  'Wanted "page" or "offset" in it, or a "style" or "nextPath"',
).refine(({ cursor, nextPath }) => !cursor || nextPath, 'Wanted "nextPath" beside "cursor"');

/** `paging`: `true` for json-server, the name of a style, or the parameters themselves. */
export const pagingSchema: z.ZodType<Paging | undefined> = z.preprocess(
  (value): Values | unknown => {
    const { data: isOn } = loose.flag.safeParse(value);
    if (isOn !== undefined) return isOn ? { style: "json-server" } : undefined;
    return isValues(value) || typeof value !== "string" ? value : { style: value };
  },
  writtenSchema.optional(),
).transform((written) => {
  if (!written) return undefined;
  const { style = "links", ...own } = written;
  return { ...{ firstPage: 1 }, ...STYLES[style], ...own };
});

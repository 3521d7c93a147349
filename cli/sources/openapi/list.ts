// How a list is paged, sorted, searched and filtered, going by the names of its parameters.

import { asText } from "../../../core/data/json.ts";
import type { Values } from "../../../core/data/values.ts";
import type { FoundField } from "./fields.ts";
import { loosely } from "./names.ts";
import type { Operation, Parameter } from "./operation.ts";
import { listOf } from "./shape.ts";

/** The usual names of each parameter, without case and separators. */
const NAMES = {
  page: /^(page(number|num|no|index)?|current(page)?)$/,
  offset: /^(offset|skip|start(at|index)?|pageoffset)$/,
  limit: /^(limit|size|page(size|limit)|perpage|top|take|count|max(results|items)?)$/,
  cursor: /^(cursor|after|(next|page|nextpage|continuation)token|continue|pagecursor)$/,
  sort: /^(sort(by|field)?|ordering|orderby)$/,
  order: /^(order|(sort)?(direction|dir)|sortorder)$/,
  search: /^(q|search(term|text)?|query|keywords?|term|filtersearch)$/,
};
const CURSOR_PATHS = ["", "meta.", "metadata.", "pagination.", "paging.", "response_metadata."];
const NEXT_CURSOR = /^(next(cursor|token|pagetoken)|continuationtoken|endcursor|cursor|continue)$/;

export function listOptions(list: Operation, fields: FoundField[]): Values {
  const find = (role: keyof typeof NAMES) =>
    list.query.find(({ name }) => NAMES[role].test(loosely(name)));
  const search = find("search");
  // Where its description shows a query language, a plain word is an error.
  const isPlainSearch = search && !/\w=[~\w[{]/.test(search.description);
  const filters = Object.fromEntries(fields.flatMap((field) => {
    const filter = filterFor(
      field,
      list.query.filter((parameter) => !parameter.isRequired && !isListParameter(parameter.name)),
    );
    return filter ? [[field.id, filter]] : [];
  }));
  return {
    paging: pagingOf(list, find, fields),
    search: isPlainSearch ? search.name : undefined,
    filters: Object.keys(filters).length ? filters : undefined,
  };
}

/** Whether it pages, sorts or searches. */
export function isListParameter(name: string): boolean {
  return Object.values(NAMES).some((names) => names.test(loosely(name)));
}

type Find = (role: keyof typeof NAMES) => Parameter | undefined;

function pagingOf({ reply }: Operation, find: Find, fields: FoundField[]): Values | undefined {
  const [page, offset, cursor] = [find("page"), find("offset"), find("cursor")];
  const common = { limit: find("limit")?.name, ...sortingOf(find, fields) };
  if (offset && offset.shape.type !== "string") return { offset: offset.name, ...common };
  if (page) {
    const { minimum, default: preset } = page.shape.keywords;
    return { page: page.name, firstPage: (preset ?? minimum) === 0 ? 0 : undefined, ...common };
  }
  const nextPath =
    CURSOR_PATHS.flatMap((prefix) =>
      [...reply?.at(prefix.slice(0, -1))?.properties.keys() ?? []].filter((name) =>
        NEXT_CURSOR.test(loosely(name))
      ).map((name) => prefix + name)
    )[0];
  if (cursor && nextPath) return { cursor: cursor.name, nextPath, ...common };
  return cursor || reply?.at("next") ? { style: "links", ...common } : undefined;
}

function sortingOf(find: Find, fields: FoundField[]): Values {
  const [sort, order] = [find("sort"), find("order")];
  if (!sort) return {};
  // A service that lists what it sorts by would refuse the other columns.
  const allowed = listOf(sort.shape.keywords.enum);
  if (allowed.length && fields.some(({ id }) => !allowed.includes(id))) return {};
  if (order) {
    const words = listOf(order.shape.keywords.enum).map(asText);
    const [ascending, descending] = [/^asc./i, /^desc./i].map((long, index) =>
      words.find((word) => long.test(word) || word === ["ASC", "DESC"][index])
    );
    return { sort: sort.name, order: order.name, ascending, descending };
  }
  const isSpring = sort.shape.type === "array" &&
    (/,\s*\(?asc/i.test(sort.description) || find("limit")?.name === "size");
  const sortFormat = sort.name === "$orderby"
    ? "{column} {order}"
    : isSpring
    ? "{column},{order}"
    : undefined;
  return { sort: sort.name, sortFormat };
}

function filterFor(
  { id, type, to }: FoundField,
  parameters: Parameter[],
): Values | string | undefined {
  if (type === "json") return undefined;
  const field = loosely(id);
  const named = (...names: string[]) =>
    parameters.find(({ name }) => names.includes(loosely(name).replace(/^filter/, "")))?.name;
  const is = named(field, ...to ? [`${field}id`, field.replace(/id$/, "")] : []);
  const min = named(...["gte", "ge", "min", "from"].map((word) => field + word), `min${field}`);
  const max = named(...["lte", "le", "max", "to"].map((word) => field + word), `max${field}`);
  return min || max ? { is, min, max } : is;
}

import type { Definition } from "../../core/store/definition.ts";
import { FUNCTIONS } from "../../core/store/read/measures.ts";
import type { SummaryRequest } from "../../core/store/read/summary.ts";
import { Refusal } from "../../core/store/refusal.ts";
import type { Call } from "./call.ts";
import { arrangementOf, narrowingOf, refuseLargePage } from "./query.ts";
import { json, offerLive } from "./reply.ts";

/** What `count` may be given to count rows. */
const ALL_ROWS = ["", "1", "true", "*"];

export async function answerSummary(call: Call): Promise<Response> {
  const { c, site, collection, visitor, withTitles } = call;
  const { pageSize } = site.settings.limits;
  const query = new URLSearchParams(call.query);
  const namesIn = (parameter: string) =>
    takeNames(query, parameter, collection.definitionFor(visitor));
  const by = namesIn("by").filter(Boolean);
  const measures = FUNCTIONS.flatMap((name) =>
    namesIn(name).flatMap((field): SummaryRequest["measures"] =>
      name === "count" && ALL_ROWS.includes(field) ? [{ name }] : field ? [{ name, field }] : []
    )
  );
  const { page: asked, ...order } = arrangementOf(query);
  refuseLargePage(asked, pageSize);
  const page = asked ?? { offset: 0, limit: Math.floor(pageSize) + 1 };
  const request = { ...narrowingOf(query), ...order, by, measures, page, withTitles };
  const { revision, rows } = await collection.summary(request, visitor);
  if (rows.length > pageSize) {
    throw new Refusal(
      400,
      `Cannot list more than ${pageSize} groups: narrow them down, or give "_limit"`,
    );
  }
  offerLive(call, revision);
  return json(c, rows);
}

/** Takes them out of the query. If a declared filter has the parameter's name, it keeps what names no field. */
function takeNames(
  query: URLSearchParams,
  parameter: string,
  { fields, filters }: Definition,
): string[] {
  const isField = (name: string) =>
    fields.some(({ id }) => id === name.split(":")[0] || id === name);
  const isShared = filters.some(({ id }) => id === parameter);
  const names = query.getAll(parameter).flatMap((list) => {
    const items = fields.some(({ id }) => id === list)
      ? [list]
      : list.split(",").map((name) => name.trim());
    if (isShared && list && !items.every(isField)) return [];
    query.delete(parameter, list);
    return items;
  });
  return [...new Set(names)];
}

import { stringifyJson } from "../../core/data/json.ts";
import type { List } from "../../core/store/read/list.ts";
import { FUNCTIONS } from "../../core/store/read/measures.ts";
import { Refusal } from "../../core/store/refusal.ts";
import { PAGE_HEADER, PAGED_HEADER } from "../../core/wire/headers.ts";
import type { Call } from "./call.ts";
import { arrangementOf, isOn, narrowingOf, refuseLargePage, wishedArrangement } from "./query.ts";
import { json, JSON_HEADERS, offerLive } from "./reply.ts";

export async function answerList(call: Call): Promise<Response> {
  const { c, site, collection, visitor, query, withTitles } = call;
  const wish = c.req.header(PAGE_HEADER);
  const asked = arrangementOf(query);
  // A table that pages by the query itself does not expect its wish to be granted as well.
  const isGranted = wish !== undefined && !asked.page;
  const arrangement = isGranted ? wishedArrangement(wish, asked) : asked;
  refuseLargePage(arrangement.page, site.settings.limits.pageSize);
  const withoutTotal = !isGranted && isOn(query, "_count") === false;
  const request = { ...arrangement, ...narrowingOf(query), withTitles, withoutTotal };
  const { revision, total, batches } = await collection.list(request, visitor);

  if (total !== undefined) c.header("x-total-count", String(total));
  if (isGranted) c.header(PAGED_HEADER, String(total));
  offerLive(call, revision);
  if (Array.isArray(batches)) return json(c, batches.flat());
  return c.body(ReadableStream.from(jsonArray(batches)), 200, JSON_HEADERS);
}

export async function answerSummary(call: Call): Promise<Response> {
  const { c, site, collection, visitor, query, withTitles } = call;
  const { pageSize } = site.settings.limits;
  const isField = (name: string) => collection.definition.fields.some(({ id }) => id === name);
  const named = (parameter: string) => [
    ...new Set(
      query.getAll(parameter).flatMap((list) =>
        isField(list) ? list : list.split(",").map((name) => name.trim())
      ),
    ),
  ];
  const measures = FUNCTIONS.flatMap((name) =>
    named(name).flatMap((field) => {
      const countsRows = name === "count" && ["", "1", "true", "*"].includes(field);
      return countsRows ? { name } : field ? { name, field } : [];
    })
  );
  const { page, ...order } = arrangementOf(query);
  refuseLargePage(page, pageSize);
  const { revision, rows } = await collection.summary({
    ...narrowingOf(query),
    ...order,
    by: named("by").filter(Boolean),
    measures,
    page: page ?? { offset: 0, limit: Math.floor(pageSize) + 1 },
    withTitles,
  }, visitor);
  if (rows.length > pageSize) {
    throw new Refusal(
      400,
      `Cannot list more than ${pageSize} groups: narrow them down, or give "_limit"`,
    );
  }
  offerLive(call, revision);
  return json(c, rows);
}

async function* jsonArray(batches: List["batches"]): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  const encoder = new TextEncoder();
  let lead = "[";
  for await (const batch of batches) {
    yield encoder.encode(lead + stringifyJson(batch).slice(1, -1));
    lead = ",";
  }
  yield encoder.encode(lead === "[" ? "[]" : "]");
}

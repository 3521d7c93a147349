import { stringifyJson } from "../../core/data/json.ts";
import type { List } from "../../core/store/read/list.ts";
import { PAGE_HEADER, PAGED_HEADER } from "../../core/wire/headers.ts";
import type { Call } from "./call.ts";
import { arrangementInHeader, arrangementOf, isOn, narrowingOf, refuseLargePage } from "./query.ts";
import { json, JSON_HEADERS, offerLive } from "./reply.ts";

export async function answerList(call: Call): Promise<Response> {
  const { c, site, collection, visitor, query, withTitles } = call;
  const pageHeader = c.req.header(PAGE_HEADER);
  const asked = arrangementOf(query);
  // A table that pages by the query itself does not expect its header to be granted as well.
  const isGranted = pageHeader !== undefined && !asked.page;
  const arrangement = isGranted ? arrangementInHeader(pageHeader, asked) : asked;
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

async function* jsonArray(batches: List["batches"]): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  const encoder = new TextEncoder();
  let lead = "[";
  for await (const batch of batches) {
    yield encoder.encode(lead + stringifyJson(batch).slice(1, -1));
    lead = ",";
  }
  yield encoder.encode(lead === "[" ? "[]" : "]");
}

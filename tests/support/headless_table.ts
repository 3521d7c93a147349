import { signal } from "@preact/signals";
import { Hub } from "../../core/hub/hub.ts";
import { Session } from "../../core/hub/session.ts";
import { View } from "../../core/view/view.ts";
import { json } from "../../core/wire/json/mod.ts";
import { Reply } from "../../core/wire/reply.ts";
import { loadFeatures } from "../../islands/table/features/mod.ts";
import { queryOf } from "../../islands/table/state/query.ts";
import { Source } from "../../islands/table/state/source.ts";
import { Table } from "../../islands/table/state/table.ts";
import { tableSchema } from "../../modules/pong-table/mod.ts";

export const jsonReply = (text, status = 200, headers = {}) =>
  new Reply(status, new Headers({ "content-type": "application/json", ...headers }), text);

/** A table's state, loaded and awake, with no page round it. `send` stands in for the network. */
export async function headlessTable(definition, send) {
  const page = {
    info: { base: "", layout: "main", query: {}, lang: "EN", dialects: [["/", "json"]] },
    hub: new Hub(),
    session: new Session({ read: () => "", write() {} }, ""),
    search: signal(""),
    dialects: { json },
    send,
  };
  const view = new View(page, "t", "/api/bats");
  const config = tableSchema.parse(definition);
  const features = await loadFeatures(config);
  const source = new Source(view, config, features, () => ({}));
  const table = new Table(source, await source.page(queryOf(view, config)), "tContent");
  table.wake();
  return { table, features };
}

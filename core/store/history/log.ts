// One entry for each write of a record, in that write's transaction.
//
// A delete that can be undone is known by its root's entry. All entries that it made have that as
// their `cause`, and all entries and files of the records that it took are `buried` under it.

import { asText, parseExactJson, stringifyJson } from "../../data/json.ts";
import { isEmpty, type Values } from "../../data/values.ts";
import type { Model } from "../model/model.ts";
import { EVERY_ROW, type Sql, sql } from "../read/sql.ts";
import type { Row } from "../row.ts";
import { insertInto, type Table } from "../tables/table.ts";
import { readAs } from "../value.ts";
import type { Transaction } from "../write/transaction.ts";

export type Action = "create" | "import" | "change" | "delete" | "restore";

export interface Event {
  action: Action;
  key: unknown;
  before?: Row;
  after?: Row;
  cause?: string;
}

/** An event as it was stored. */
export interface Logged extends Required<Omit<Event, "cause">> {
  revision: number;
  at: string;
  user: { id: string; name: string } | null;
}

const COLUMNS =
  "collection revision record_key at user_id user_name action names old_values new_values cause"
    .split(" ");
const DAY_MILLISECONDS = 24 * 60 * 60_000;

export function deletionId({ name }: Model, revision: number): string {
  return `${name}/${revision}`;
}

/** Entries from before this time are no longer kept. */
export function oldestKept({ definition }: Model): string | undefined {
  const days = definition.history?.days;
  return days === undefined ? undefined : new Date(Date.now() - days * DAY_MILLISECONDS).toJSON();
}

/** An entry that has had its time is gone for readers, even before a write removes it. */
export function isKept(model: Model): Sql {
  const oldest = oldestKept(model);
  return oldest ? sql`at >= ${oldest}` : EVERY_ROW;
}

export async function log(transaction: Transaction, model: Model, events: Event[]): Promise<void> {
  const { session: { query, visitor, tables }, now } = transaction;
  const table = tables.get(model)!;
  const tuples = events.map(({ action, key, before, after, cause = null }) => {
    const [old, fresh] = [before, after].map((row) =>
      row && byName(table, row, Boolean(before && after))
    );
    return [
      model.name,
      transaction.nextRevision(model),
      asText(key),
      now,
      visitor?.user?.id ?? null,
      visitor?.user?.name ?? null,
      action,
      old && fresh ? `,${Object.keys(fresh).join()},` : null,
      old ? stringifyJson(old) : null,
      fresh ? stringifyJson(fresh) : null,
      cause,
    ];
  });
  await insertInto(query, "topspin_history", COLUMNS, tuples);
}

/** By the names that outlast a renaming. */
function byName({ columns }: Table, row: Row, withEmpty: boolean): Values {
  const held = columns.filter(({ id }) => withEmpty ? row.has(id) : !isEmpty(row.get(id)));
  return Object.fromEntries(held.map(({ id, field }) => [field.name, row.get(id)]));
}

export function loggedOf(table: Table, stored: Record<string, unknown>): Logged {
  const rowOf = (json: unknown): Row =>
    new Map(
      Object.entries(parseExactJson(json as string ?? "{}") as Values).flatMap(([name, value]) => {
        const column = table.named(name);
        return column ? [[column.id, value]] : [];
      }),
    );
  return {
    revision: Number(stored.revision),
    at: stored.at as string,
    user: stored.user_id === null
      ? null
      : { id: stored.user_id as string, name: stored.user_name as string },
    action: stored.action as Action,
    key: readAs(table.key.field, stored.record_key),
    before: rowOf(stored.old_values),
    after: rowOf(stored.new_values),
  };
}

// What a summary's rows stand for: `by=customer`, or `by=placed:month`.

import { type Field, isSortable } from "../field.ts";
import { Refusal } from "../refusal.ts";
import { orderOf, valueOf } from "./expression.ts";
import { fieldNamed } from "./filter.ts";
import { readerOf } from "./records.ts";
import type { Source } from "./source.ts";
import { raw, type Sql, sql } from "./sql.ts";

export interface Group {
  field: Field;
  value: Sql;
  /** For a text, which is not ordered by itself. */
  order?: Sql;
  /** A row with a list of references counts once for each of them. */
  join?: Sql;
  read(stored: unknown): unknown;
}

const PERIODS: Record<string, (day: Sql, source: Source) => Sql> = {
  year: (day) => sql`substr(${day}, 1, 4)`,
  quarter: (day) =>
    sql`substr(${day}, 1, 5) || 'Q' || ((CAST(substr(${day}, 6, 2) AS INTEGER) + 2) / 3)`,
  month: (day) => sql`substr(${day}, 1, 7)`,
  week: (day, { session }) =>
    session.engine === "sqlite"
      ? sql`date(${day}, '-6 days', 'weekday 1')`
      : sql`to_char(date_trunc('week', CAST(NULLIF(${day}, '') AS timestamp)), 'YYYY-MM-DD')`,
  day: (day) => day,
};

export function groupOf(source: Source, written: string, index: number): Group {
  const isField = source.fields.some(({ id }) => id === written);
  const [, id = written, period] = (!isField && /^(.*):(\w*)$/.exec(written)) || [];
  const field = fieldNamed(source, id, "group by");
  const refusal = (reason: string) =>
    new Refusal(400, `Cannot group by "${written.slice(0, 100)}": ${reason}`);
  const column = source.table.column(field);
  if (period !== undefined) {
    if (!field.type.startsWith("date")) throw refusal("only a date has periods");
    if (!Object.hasOwn(PERIODS, period)) throw refusal(`wanted ${Object.keys(PERIODS).join(", ")}`);
    const day = sql`substr(${valueOf(source, field)}, 1, 10)`;
    return { field, value: PERIODS[period](day, source), read: (stored) => stored };
  }
  if (source.table.linked.includes(column)) {
    const links = raw(`links${index}`);
    const join = sql`LEFT JOIN ${
      raw(source.table.linksOf(column))
    } AS ${links} ON ${links}.owner = ${source.key}`;
    return {
      field,
      value: sql`${links}.target`,
      join,
      read: (stored) => column.item.decode(stored),
    };
  }
  if (!isSortable(field)) throw refusal("it is a list, file or JSON value");
  const order = column.folded ? orderOf(source, field) : undefined;
  return { field, value: valueOf(source, field), order, read: readerOf(source, field) };
}

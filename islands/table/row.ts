import { Failure, stringifyJson, valueAt, type Values, type View } from "topspin/island";
import type { Config } from "../../modules/pong-table/config.ts";

/** Some fields of a row, by their dotted names. */
export function pick(row: Values, fields: string[]): Values {
  return Object.fromEntries(fields.map((field) => [field, valueAt(row, field)]));
}

/** Tells a row from the others across reloads; `undefined` if it has no id. */
export function keyOf({ rowId }: Config, row: Values): string | undefined {
  const ids = rowId.map((field) => valueAt(row, field));
  return ids.some((id) => id !== undefined) ? stringifyJson(ids) : undefined;
}

/** The row itself, or else its copy from another load. */
export function findRow(config: Config, rows: Values[], row: Values): Values | undefined {
  const key = keyOf(config, row);
  return rows.includes(row) ? row : rows.find((other) => keyOf(config, other) === key);
}

/** The id fields for a request. Without them a service might take it to mean every row. */
export function idsOf(view: View, { rowId }: Config, row: Values): Values {
  const field = rowId.find((field) => valueAt(row, field) === undefined);
  if (!field) return pick(row, rowId);
  throw new Failure(view.t('Cannot tell which row is meant: it has no "{field}"', { field }));
}

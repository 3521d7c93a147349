import {
  asText,
  Failure,
  fillValue,
  isEmpty,
  placeholdersIn,
  stringifyJson,
  valueAt,
  type Values,
  type View,
} from "topspin/island";
import type { Config } from "../config.ts";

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
  return rows.includes(row) ? row : rows.find((other) => key && keyOf(config, other) === key);
}

/** The rows with `after` in the place of `before`. */
export function replaceRow(
  config: Config,
  rows: Values[],
  before: Values,
  after: Values,
): Values[] {
  const found = findRow(config, rows, before);
  return rows.map((row) => row === found ? after : row);
}

/** The id fields for a request. Without them a service might take it to mean every row. */
export function idsOf(view: View, { rowId }: Config, row: Values): Values {
  const field = rowId.find((field) => valueAt(row, field) === undefined);
  if (!field) return pick(row, rowId);
  throw unidentified(view, field);
}

/** An address for one row. With a gap in its path it would name the whole list. */
export function rowURL(view: View, template: string, row?: Values): string {
  const [field] = missingIn(view, template.split("?")[0], row);
  if (!field) return view.url(template, row);
  throw unidentified(view, field);
}

function unidentified(view: View, field: string): Failure {
  return new Failure(view.t('Cannot tell which row is meant: it has no "{field}"', { field }));
}

/** A template that narrows the rows. With a gap in it, it would match all of them. */
export function assertFilled(view: View, template: string): void {
  const [name] = missingIn(view, template);
  if (name) throw new Failure(view.t('Cannot load the rows: "{name}" is missing', { name }));
}

function missingIn(view: View, template: string, row?: Values): string[] {
  return placeholdersIn(template).filter((name) => isEmpty(view.lookup(row)(name)));
}

/** What people call a row. */
export function titleOf(view: View, { title, rowName, rowId }: Config, row: Values): string {
  const read = (name: string) => valueAt(row?._titles, name) ?? view.lookup(row)(name);
  const candidates = [title && fillValue(title, read), read("_title"), rowName && read(rowName)];
  const text = candidates.map(asText).find((text) => text.trim()) ?? asText(read(rowId[0]));
  return view.dialect.htmlInText ? text.replace(/<[^<>]*>/g, "") : text;
}

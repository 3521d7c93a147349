import { SetupError } from "../core/config/problem.ts";
import { type ImportOptions, readOptions } from "../core/store/import/options.ts";
import type { Flag, Invocation } from "./command.ts";

/** What a file of rows may leave open. */
export const READING_FLAGS: Record<string, Flag> = {
  decimal: { value: "MARK", help: 'The decimal mark, "." or ",", if the CSV leaves it open' },
  dates: { value: "ORDER", help: 'The order in dates, "dmy" or "mdy", if the CSV leaves it open' },
  encoding: { value: "NAME", help: "The encoding of a file that is not Unicode or Windows-1252" },
  zone: { value: "NAME", help: "The time zone of times without an offset. Default: UTC" },
  null: { value: "WHAT", help: 'What a cell that says NULL is: "empty" (the default) or "text"' },
  totals: { value: "WHAT", help: '"skip" or "keep" rows that look like a total or a note' },
};

export function importOptionsOf(flags: Invocation["flags"]): ImportOptions {
  const read = readOptions((name) => [flags[name] ?? ""]);
  if ("options" in read) return read.options;
  throw new SetupError(`Cannot use --${read.name}: ${read.complaint}`);
}

import { asText } from "../data/json.ts";
import { formatMoment } from "./date_format.ts";
import { momentOf, spelledLike, writtenMinute } from "./moment.ts";
import { sortKeyOf } from "./order.ts";
import { Unreadable, type ValueType } from "./value_type.ts";

const MONTHS =
  "january february march april may june july august september october november december".split(
    " ",
  );

/** A day, as `2027-03-01`. Over a value that has a time too, it changes the day alone. */
export const date: ValueType<string | null> = {
  read(typed, format) {
    if (!typed.trim()) return null;
    const orders = format?.dates ? [format.dates] : ["dmy", "mdy"] as const;
    // Nobody writes the month first with dots, unless a file says so.
    const likely = orders.length > 1 && /^\s*\d+\./.test(typed) ? orders.slice(0, 1) : orders;
    const [one, other = one] = likely.flatMap((order) => parseDay(typed, order) ?? []);
    if (one === undefined) throw new Unreadable("Enter a date, such as 2026-12-31");
    if (one === other) return one;
    throw new Unreadable("This has two meanings. Write {readings}", {
      readings: `${one} / ${other}`,
    });
  },
  writeBack(typed, original, format) {
    const day = date.read(typed, format);
    const before = momentOf(original, format);
    if (!day || !before || before.kind === "day") return day;
    return spelledLike(
      original,
      day + writtenMinute(before).slice(10),
      before.spelling.seconds,
      format,
    );
  },
  /** No time zone comes into it: it is the day as it was written. */
  edit(value, format) {
    const moment = momentOf(value, format);
    return moment ? writtenMinute(moment).slice(0, 10) : "";
  },
  show(value, format) {
    const moment = momentOf(value, format);
    return moment ? formatMoment(moment, format) : asText(value);
  },
  sortKey: (value, format) => momentOf(value, format)?.date.getTime() ?? sortKeyOf(value),
};

/** The day that a text names if day and month stand in this order. A month's name decides itself. */
export function parseDay(typed: string, order: "dmy" | "mdy"): string | undefined {
  if (typed.length > 40) return undefined;
  // A spreadsheet may add midnight to a date. Any other time would be lost, so it is refused.
  const text = typed.trim().replace(/[T ](0?0:00(:00(\.0+)?)?Z?|12:00(:00)? AM)$/i, "")
    .toLowerCase();
  const parts = text.split(/[\s,./-]+/);
  if (parts.length !== 3) return undefined;
  const [first, second, third] = parts;
  if (/^\d{4}$/.test(first)) return isoDay(first, second, third);
  const isDayFirst = /^[a-z]/.test(second) || (order === "dmy" && /^\d/.test(first));
  return isDayFirst ? isoDay(third, second, first) : isoDay(third, first, second);
}

function isoDay(year: string, month: string, day: string): string | undefined {
  const number = /^[a-z]{3}/.test(month)
    ? String(MONTHS.findIndex((name) => name.startsWith(month)) + 1)
    : month;
  const iso = `${year}-${number.padStart(2, "0")}-${day.padStart(2, "0")}`;
  return momentOf(iso)?.kind === "day" ? iso : undefined;
}

// Days, weeks, months, quarters and years in UTC, as a collection's summary has them.

import { dateFormat } from "topspin/types";

const DAY = 86_400_000;

export const PERIODS = {
  day: { days: 1 },
  week: { days: 7 },
  month: { months: 1 },
  quarter: { months: 3 },
  year: { months: 12 },
} as const;

export type Period = keyof typeof PERIODS;

/** Reads `2026`, `2026-Q1`, `2026-01`, a day or an instant. Anything else is NaN. */
export function timeOf(text: string): number {
  const iso = text
    .replace(/-Q([1-4])$/, (_, quarter) => `-${String(quarter * 3 - 2).padStart(2, "0")}`)
    .replace(/^(.{10}) /, "$1T").replace(/(T[\d:.]+)$/, "$1Z").replace(/(T.+[+-]\d\d)$/, "$1:00");
  return /^\d{4}(-\d\d(-\d\d(T.+)?)?)?$/.test(iso) ? Date.parse(iso) : NaN;
}

/** The start of the period that `time` lies in, or of the one `later` periods on. */
export function startOf(period: Period, time: number, later = 0): number {
  const length = PERIODS[period];
  if ("days" in length) {
    // Weeks start on Monday, as 5 January 1970 was.
    const index = Math.floor((time - 4 * DAY) / (length.days * DAY));
    return (index + later) * length.days * DAY + 4 * DAY;
  }
  const date = new Date(startOf("day", time));
  const index = Math.floor(date.getUTCMonth() / length.months);
  return date.setUTCMonth((index + later) * length.months, 1);
}

/** Writes times in a language. Without a period they are instants. */
export function timeFormat(
  lang: string,
  period: Period | undefined,
  hasYear = true,
): (time: number) => string {
  const { format } = dateFormat(lang, {
    year: hasYear || period === "year" || period === "quarter" ? "numeric" : undefined,
    ...period !== "year" && period !== "quarter" && { month: "short" },
    ...(!period || "days" in PERIODS[period]) && { day: "numeric" },
    ...!period && { hour: "numeric", minute: "2-digit" },
  });
  if (period !== "quarter") return format;
  return (time) => `Q${Math.floor(new Date(time).getUTCMonth() / 3) + 1} ${format(time)}`;
}

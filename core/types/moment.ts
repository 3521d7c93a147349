// A time in any of the forms that services send, and the way back into that form.

import { asText } from "../data/json.ts";
import type { Format } from "./value_type.ts";

const MINUTE = 60_000;
const WRITTEN =
  /^(\d{4}-\d\d-\d\d)(?:([T ])(\d\d:\d\d)(:\d\d(?:[.,]\d+)?)?( ?(?:Z|UTC|([+-])(\d\d)(?::?(\d\d))?))?)?$/i;

export interface Moment {
  /** A `day` and a `clock` time are the same everywhere. The others are instants. */
  kind: "day" | "clock" | "instant" | "epoch";
  /** For a day or a clock time, its UTC fields are the ones meant. */
  date: Date;
  /** The minutes by which the written time is ahead of UTC. */
  offset: number;
  /** As written: what stands between day and time, what follows the minutes, and the zone. */
  spelling: { separator: string; seconds: string; zone: string };
}

export function momentOf(value: unknown, { epoch }: Format = {}): Moment | undefined {
  const text = asText(value).trim();
  if (/^-?\d+(\.\d+)?$/.test(text)) {
    const date = new Date(Math.round(Number(text) * (epoch === "seconds" ? 1000 : 1)));
    const spelling = { separator: "T", seconds: date.toJSON()?.slice(16, -1), zone: "Z" };
    return isNaN(+date) ? undefined : { kind: "epoch", date, offset: 0, spelling };
  }
  const [, day, separator = "T", time, seconds = "", zone = "", sign, hours = 0, minutes = 0] =
    WRITTEN.exec(text) ?? [];
  const wall = new Date(`${day}T${time ?? "00:00"}${seconds.replace(",", ".").slice(0, 7)}Z`);
  // `Date` would take 30 February for a day in March.
  if (!day || !wall.toJSON()?.startsWith(day)) return undefined;
  const offset = (sign === "-" ? -1 : 1) * (+hours * 60 + +minutes);
  const kind = zone ? "instant" : time ? "clock" : "day";
  return {
    kind,
    date: new Date(+wall - offset * MINUTE),
    offset,
    spelling: { separator, seconds, zone },
  };
}

/** A date whose UTC fields are what the visitor's clock showed at that moment. */
export function onVisitorsClock({ kind, date }: Moment, { isLocal }: Format = {}): Date {
  const isInstant = kind === "epoch" || kind === "instant";
  return isInstant && isLocal ? new Date(+date - date.getTimezoneOffset() * MINUTE) : date;
}

/** An hour as two digits on a clock of 24. `half` is the "am" or "pm" that stood after it. */
export function hourOfDay(hour: string, half?: string): string {
  const hours = half && +hour <= 12 ? +hour % 12 + (/p/i.test(half) ? 12 : 0) : +hour;
  return String(hours).padStart(2, "0");
}

/** `2027-03-01T14:30`, by the clock that the moment was written in. */
export function writtenMinute({ date, offset }: Pick<Moment, "date" | "offset">): string {
  return new Date(+date + offset * MINUTE).toJSON().slice(0, 16);
}

/** A `writtenMinute` and what follows it, in the form of `original`. */
export function spelledLike(
  original: unknown,
  minute: string,
  seconds: string,
  format: Format = {},
): unknown {
  const { kind, spelling: { separator, zone } } = momentOf(original, format)!;
  if (kind !== "epoch") return minute.replace("T", separator) + seconds + zone;
  const count = +new Date(`${minute}${seconds}Z`) / (format.epoch === "seconds" ? 1000 : 1);
  return typeof original === "string" ? String(count) : count;
}

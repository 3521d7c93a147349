import { date } from "./date.ts";
import {
  hourOfDay,
  type Moment,
  momentOf,
  onVisitorsClock,
  spelledLike,
  writtenMinute,
} from "./moment.ts";
import { type Format, Unreadable, type ValueType } from "./value_type.ts";

const DAY_AND_TIME = /^(.{6,30}?)[T ,]+(\d\d?)(:\d\d(?::\d\d(?:\.\d+)?)?) ?([ap]m)?$/i;

/** An instant, as `2027-03-01T13:30:00.000Z`. One that is typed without a zone is in the visitor's. */
export const datetime: ValueType<string | null> = {
  ...date,
  read: (typed, format) =>
    typed.trim() ? instantOf(typedMoment(typed, format), format).toJSON() : null,
  writeBack(typed, original, format) {
    const before = momentOf(original, format);
    if (!typed.trim() || !before || before.kind === "day") return datetime.read(typed, format);
    const moment = typedMoment(typed, format);
    const instant = before.kind === "clock" ? moment.date : instantOf(moment, format);
    // An input shows no seconds. They stay while the time of day does.
    const isSameTime =
      datetime.edit(original, format).slice(10) === writtenMinute(moment).slice(10);
    const { seconds } = before.spelling;
    const kept = isSameTime ? seconds : seconds.replace(/\d/g, "0");
    const minute = writtenMinute({ date: instant, offset: before.offset });
    return spelledLike(original, minute, moment.spelling.seconds || kept, format);
  },
  edit(value, format) {
    const moment = momentOf(value, format);
    return moment ? onVisitorsClock(moment, format).toJSON().slice(0, 16) : "";
  },
};

function typedMoment(typed: string, format?: Format): Moment {
  const moment = momentOf(typed, format) ?? momentOf(asIso(typed.trim(), format));
  if (moment && moment.kind !== "epoch") return moment;
  throw new Unreadable("Enter a date and time, such as 2026-12-31 14:30");
}

/** `1.3.2027 2:30 pm` as `2027-03-01T14:30`. */
function asIso(typed: string, format?: Format): string | undefined {
  const [, day, hour, rest, half] = DAY_AND_TIME.exec(typed) ?? [];
  if (!/\d.*[\s./-].*\d/.test(day ?? typed)) return undefined;
  if (!day) return date.read(typed, format)!;
  return `${date.read(day, format)}T${hourOfDay(hour, half)}${rest}`;
}

function instantOf({ kind, date }: Moment, { isLocal }: Format = {}): Date {
  return isLocal && kind !== "instant" ? new Date(date.toJSON().slice(0, -1)) : date;
}

import { hourOfDay, momentOf } from "../types/moment.ts";
import type { ColumnReader, Notation, Reading } from "./notation.ts";

const ISO_DAY = /^\d{4}-\d\d-\d\d$/;
const DAY_AND_TIME =
  /^(.{6,30}?)(?:T|,? +)(\d\d?)(:\d\d(?::\d\d(?:[.,]\d+)?)?)\s?([ap]m)?( ?(?:Z|UTC|[+-][\d:]{2,5}))?$/i;
const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

export class DateColumn implements ColumnReader {
  readonly #slashed: Notation["dates"];
  readonly #dotted: Notation["dates"];

  constructor(private readonly notation: Notation) {
    this.#slashed = notation.dates.narrower();
    this.#dotted = notation.dottedDates.narrower();
  }

  observe(cell: string): void {
    if (!/^\d{4}/.test(cell)) (isDotted(cell) ? this.#dotted : this.#slashed).observe(cell);
  }

  read(cell: string): Reading {
    if (ISO_DAY.test(cell)) return { value: cell };
    if (/^\d\d?([./-])\d\d?\1\d\d$/.test(cell)) {
      return {
        doubt: `Found "${cell}", whose century is unclear. Write the year with four digits`,
      };
    }
    const { dates } = this.notation.given;
    // Hardly anyone writes the month first with dots.
    const reading = isDotted(cell)
      ? this.#dotted.read(cell, "dates", dates, "dmy")
      : this.#slashed.read(cell, "dates", dates);
    return reading.doubt || reading.value ? reading : { value: cell };
  }
}

/** Instants. A time without an offset is in the zone that was given, or else in UTC. */
export class TimeColumn implements ColumnReader {
  readonly #days: DateColumn;
  readonly #clock?: ZoneClock;

  constructor(notation: Notation) {
    const { zone } = notation.given;
    this.#days = new DateColumn(notation);
    this.#clock = zone ? new ZoneClock(zone) : undefined;
  }

  observe(cell: string): void {
    if (!/^\d{4}/.test(cell)) this.#days.observe(DAY_AND_TIME.exec(cell)?.[1] ?? cell);
  }

  read(cell: string): Reading {
    const [, written = cell, hour = "0", rest = ":00", half, offset = ""] =
      DAY_AND_TIME.exec(cell) ?? [];
    const day = this.#days.read(written);
    if (day.doubt) return day;
    const moment = momentOf(`${day.value}T${hourOfDay(hour, half)}${rest}${offset}`);
    if (!moment) return { value: cell };
    if (offset) return { value: moment.date.toJSON() };
    if (!this.#clock) {
      const note = 'Took a time without an offset as UTC, as the option "zone" is not set';
      return { value: moment.date.toJSON(), note };
    }
    const [instant] = this.#clock.instantsAt(+moment.date);
    if (instant !== undefined) return { value: new Date(instant).toJSON() };
    return { doubt: `Found "${cell}", a time that the clocks of ${this.#clock.zone} skip` };
  }
}

function isDotted(cell: string): boolean {
  return /^\d+\./.test(cell);
}

class ZoneClock {
  readonly #format: Intl.DateTimeFormat;
  /** By the day, as asking `Intl` is slow. */
  readonly #offsets = new Map<number, number>();

  constructor(readonly zone: string) {
    this.#format = new Intl.DateTimeFormat("en", { timeZone: zone, timeZoneName: "longOffset" });
  }

  /** When the zone's clocks show this time: once, except where they are put forward or back. */
  instantsAt(wall: number): number[] {
    const day = Math.floor(wall / DAY);
    const [before, after] = [day - 1, day + 2].map((day) => {
      if (!this.#offsets.has(day)) this.#offsets.set(day, this.#offsetAt(day * DAY));
      return this.#offsets.get(day)!;
    });
    if (before === after) return [wall - before];
    return [before, after].filter((offset) => this.#offsetAt(wall - offset) === offset)
      .map((offset) => wall - offset);
  }

  #offsetAt(instant: number): number {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([+−-])(\d\d):(\d\d)(?::(\d\d))?/.exec(this.#format.format(instant)) ?? [];
    return (sign === "+" ? 1 : -1) * ((+hours * 60 + +minutes) * MINUTE + +seconds * 1000);
  }
}

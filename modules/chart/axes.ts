// @ts-types="@types/d3-scale"
import { scaleUtc } from "d3-scale";
import { extent, type Tick } from "../../islands/chart/measure.ts";
import { type Scale, scaleOf } from "../../islands/chart/scale.ts";
import type { Chart, Point } from "./model.ts";
import { formatOf, tickLabels } from "./numbers.ts";
import { startOf, timeFormat } from "./periods.ts";
import type { Config } from "./schema.ts";

const TICKS = 4;
const LONGEST_LABEL = 14;
/** The difference of two larger numbers would be infinite. */
const LARGEST = 1e307;

/** Bars start at nought. A line does too, unless that would flatten it. */
export function valueAxis(
  { points }: Chart,
  config: Config,
  lang: string,
): { scale: Scale; ticks: Tick[] } {
  const values = points.flatMap(({ values }) => values).filter(isFinite);
  const [least, most] = extent(values);
  const zooms = config.kind === "line" && least < most &&
    (least > most * 0.7 || most < least * 0.7);
  const [low, high] = zooms ? [least, most] : [Math.min(least, 0), Math.max(most, 0)];
  const scale = scaleOf(Math.max(low, -LARGEST), low === high ? 1 : Math.min(high, LARGEST))
    .nice(TICKS).clamp(true);
  const isWhole = values.every(Number.isInteger);
  const marks = scale.ticks(TICKS).filter((mark) => !isWhole || Number.isInteger(mark));
  const labels = tickLabels(marks, config, lang);
  return { scale, ticks: marks.map((mark, index) => ({ at: scale(mark), label: labels[index] })) };
}

/** An equal share of the axis for each point, with its label in the middle. */
export function bandTicks(points: Point[]): Tick[] {
  return points.map(({ shortLabel, place }, index) => {
    const letters = [...shortLabel];
    const isLong = isNaN(place) && letters.length > LONGEST_LABEL;
    return {
      at: (index + 0.5) / points.length,
      label: isLong ? `${letters.slice(0, LONGEST_LABEL - 1).join("")}…` : shortLabel,
    };
  });
}

/** Where the points of a line lie. Times and numbers that come at uneven steps keep their distance. */
export function lineAxis(chart: Chart, lang: string): { places: number[]; ticks: Tick[] } {
  const { points, dimension, period } = chart;
  const places = points.map(({ place }) => place);
  const known = places.filter(isFinite);
  const isEven = known.slice(1).every((place, index) =>
    place === (period ? startOf(period, known[index], 1) : known[index] + known[1] - known[0])
  );
  const isRising = known.every((place, index) => !index || place > known[index - 1]);
  if (dimension === "names" || isEven || !isRising) {
    const ticks = bandTicks(points);
    return { places: ticks.map(({ at }) => at), ticks };
  }
  const scale = scaleOf(...extent(known)).range([0.02, 0.98]);
  const marks = dimension === "times"
    ? scaleUtc().domain(scale.domain()).ticks(10).map(Number)
      .filter((time) => !period || time === startOf("day", time))
    : scale.ticks(10);
  const coarsest = (["year", "month", "day"] as const)
    .find((period) => marks.every((time) => time === startOf(period, time)));
  const format = dimension === "times"
    ? timeFormat(lang, coarsest, coarsest === "month")
    : formatOf(lang, { useGrouping: "min2", maximumSignificantDigits: 12 }).format;
  return {
    places: places.map((place) => scale(place) ?? NaN),
    ticks: marks.map((mark) => ({ at: scale(mark), label: format(mark) })),
  };
}

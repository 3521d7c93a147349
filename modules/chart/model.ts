// A chart as it is drawn: arranged, and with every text in the page's language.

import { own, type View } from "topspin/island";
import { seriesColour } from "../../islands/chart/colour.ts";
import { arrange, type Dimension, placeOf } from "./arrange.ts";
import type { Group } from "./groups.ts";
import { written } from "./numbers.ts";
import { type Period, timeFormat, timeOf } from "./periods.ts";
import type { Config, Measure } from "./schema.ts";

export interface Point {
  label: string;
  /** The label for an axis, where the year goes without saying. */
  shortLabel: string;
  /** Where it lies among times or numbers. */
  place: number;
  /** One for each series. A missing value is NaN. */
  values: number[];
  texts: string[];
}

export interface Chart {
  /** What the groups are: the caption of `by`. */
  heading: string;
  dimension: Dimension;
  /** Of times: how fine they are. Instants have none. */
  period?: Period;
  series: { name: string; colour: string }[];
  points: Point[];
  notes: string[];
}

export function chartOf(view: View, config: Config, found: Group[], notes: string[]): Chart {
  const { lang } = view.page.info;
  const { dimension, groups, rest, isCut } = arrange(found, config);
  const keys = groups.map(({ key }) => key).filter(Boolean);
  const period = dimension === "times" ? config.period ?? periodOf(keys) : undefined;
  const isOneYear = new Set(keys.map((key) => key.slice(0, 4))).size === 1;
  const [long, short] = dimension === "times"
    ? [timeFormat(lang, period), timeFormat(lang, period, !isOneYear)]
    : [];

  function labelOf(group: Group, format?: (time: number) => string): string {
    const { key, title } = group;
    const given = own(config.labels, key);
    if (group === rest) return view.t("Others");
    if (given) return view.t(given);
    if (!key) return view.t("None");
    if (format) return format(timeOf(key));
    if (key === "true" || key === "false") return view.t(key === "true" ? "Yes" : "No");
    return title ?? view.t(key);
  }

  return {
    heading: captionOf(view, config, config.by),
    dimension,
    period,
    series: config.measures.map((measure, index) => ({
      name: seriesName(view, config, measure),
      colour: seriesColour(index),
    })),
    points: groups.concat(rest ?? []).map((group) => ({
      label: labelOf(group, long),
      shortLabel: labelOf(group, short),
      place: placeOf(group, dimension),
      values: group.amounts.map(Number),
      texts: config.measures.map((measure, index) =>
        written(group.amounts[index], measure, config, lang)
      ),
    })),
    notes: isCut ? [...notes, view.t("Only {count} are shown", { count: groups.length })] : notes,
  };
}

function periodOf(keys: string[]): Period | undefined {
  if (keys.every((key) => key.includes("Q"))) return "quarter";
  if (keys.every((key) => key.length === 7)) return "month";
  return keys.every((key) => key.length <= 10) ? "day" : undefined;
}

function captionOf(view: View, { labels }: Config, field: string): string {
  const words = field.replace(/[_.-]+/g, " ").replace(/(?<=\p{Ll})\p{Lu}/gu, " $&");
  return view.t(own(labels, field) ?? words.charAt(0).toUpperCase() + words.slice(1));
}

function seriesName(view: View, config: Config, { aggregate, field, name }: Measure): string {
  if (own(config.labels, name)) return captionOf(view, config, name);
  if (aggregate === "count") return view.t("Count");
  const values = { field: captionOf(view, config, field) };
  if (aggregate === "avg") return view.t("{field}, mean", values);
  if (aggregate === "sum") return values.field;
  return view.t(aggregate === "min" ? "{field}, least" : "{field}, greatest", values);
}

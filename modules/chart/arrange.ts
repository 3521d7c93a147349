// Which groups a chart shows, and in what order.

import { extent } from "../../islands/chart/measure.ts";
import { amountOf, type Group, sumOf } from "./groups.ts";
import { type Period, startOf, timeOf } from "./periods.ts";
import { type Config, MOST_GROUPS } from "./schema.ts";

const MOST_NAMES = { bar: 20, ring: 7, line: MOST_GROUPS, figure: 1 };

/** What the values of `by` are. Times and numbers have an order of their own. */
export type Dimension = "names" | "numbers" | "times";

export interface Arranged {
  dimension: Dimension;
  groups: Group[];
  /** For a ring: the sum of the groups that it has no colour for. */
  rest?: Group;
  /** Whether groups are left out that the author did not ask to leave out. */
  isCut: boolean;
}

export function arrange(found: Group[], config: Config): Arranged {
  const { kind, period, sort, measures } = config;
  const dimension = dimensionOf(found, config);
  const isRanked = Boolean(sort) || dimension === "names" || kind === "ring";
  let groups = sorted(found, dimension, config);
  if (period && !isRanked) groups = withEmptyPeriods(groups, period, config);

  const limit = config.limit ?? (isRanked ? MOST_NAMES[kind] : MOST_GROUPS);
  // Of times, the latest matter most.
  const shown = dimension === "times" && !isRanked ? groups.slice(-limit) : groups.slice(0, limit);
  const others = groups.slice(limit);
  if (kind === "ring" && others.length && isAdditive(measures[0])) {
    const rest = { key: "", amounts: [sumOf(others.map(({ amounts }) => amounts[0]))] };
    return { dimension, groups: shown, rest, isCut: false };
  }
  return { dimension, groups: shown, isCut: others.length > 0 && !config.limit };
}

function isAdditive({ aggregate }: Config["measures"][number]): boolean {
  return aggregate === "sum" || aggregate === "count";
}

/** A group's place on an axis of times or numbers; NaN for the records without a value. */
export function placeOf({ key }: Group, dimension: Dimension): number {
  return dimension === "times" ? timeOf(key) : Number(amountOf(key));
}

function dimensionOf(groups: Group[], { period }: Config): Dimension {
  const keys = groups.map(({ key }) => key).filter(Boolean);
  if (!keys.length || groups.some(({ title }) => title)) return "names";
  if (period) return "times";
  // With a nought in front it is a code, such as a postal one.
  if (keys.every((key) => amountOf(key) && !/^0\d/.test(key))) return "numbers";
  return keys.every((key) => key.includes("-") && !isNaN(timeOf(key))) ? "times" : "names";
}

function sorted(groups: Group[], dimension: Dimension, config: Config): Group[] {
  const { by, measures, kind, dataURL } = config;
  // A list's own order may mean something, as that of weekdays does.
  const keepsOrder = kind === "line" ||
    (dataURL !== undefined && groups.length <= MOST_NAMES[kind]);
  const ranking = keepsOrder ? undefined : `-${measures[0].name}`;
  const sort = config.sort ?? (dimension === "names" || kind === "ring" ? ranking : by);
  if (!sort) return groups;
  const sign = sort.startsWith("-") ? -1 : 1;
  const index = measures.findIndex(({ name }) => name === sort.replace(/^-/, ""));
  if (index < 0 && dimension === "names") {
    const { compare } = new Intl.Collator(undefined, { numeric: true });
    return groups.toSorted((a, b) => sign * compare(a.title ?? a.key, b.title ?? b.key));
  }
  const rankOf = (group: Group): number => {
    const value = index < 0 ? placeOf(group, dimension) : Number(group.amounts[index]);
    return isNaN(value) ? Infinity : sign * value;
  };
  return groups.toSorted((a, b) => rankOf(a) - rankOf(b) || 0);
}

/** A period without records has a sum of nought, and no mean. */
function withEmptyPeriods(groups: Group[], period: Period, { measures }: Config): Group[] {
  const byKey = new Map(groups.map((group) => [group.key, group]));
  const [first, last] = extent(groups.filter(({ key }) => key).map(({ key }) => timeOf(key)));
  if (startOf(period, first, MOST_GROUPS) <= last) return groups;
  const amounts = measures.map((measure) => isAdditive(measure) ? amountOf(0) : undefined);
  const filled: Group[] = [];
  for (let time = first; time <= last; time = startOf(period, time, 1)) {
    const key = new Date(time).toISOString();
    filled.push(byKey.get(key) ?? { key, amounts });
  }
  return [...filled, ...groups.filter(({ key }) => !key)];
}

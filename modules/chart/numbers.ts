import { numberFormat } from "topspin/types";
import type { Amount } from "./groups.ts";
import type { Config, Measure } from "./schema.ts";

/** Beyond these, numbers are too long to read and are written as powers of ten. */
const [TINY, HUGE] = [1e-6, 1e21];

/** What rounds to nought has no minus. */
export function formatOf(lang: string, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  return numberFormat(lang, { signDisplay: "negative", ...options });
}

/** An amount with all its digits. A count is never money. */
export function written(amount: Amount, measure: Measure, config: Config, lang: string): string {
  if (amount === undefined) return "–";
  if (measure.aggregate === "count") return formatOf(lang, {}).format(amount);
  const { digits, currency, unit } = config;
  const size = Math.abs(Number(amount));
  const isFree = digits === undefined && !currency;
  const text = formatOf(lang, {
    ...currency && { style: "currency", currency },
    ...isFree
      ? { maximumFractionDigits: 2, maximumSignificantDigits: 3, roundingPriority: "morePrecision" }
      : { minimumFractionDigits: digits, maximumFractionDigits: digits },
    ...(size >= HUGE || (isFree && size > 0 && size < TINY)) && { notation: "scientific" },
  }).format(amount);
  return unit ? `${text}\u00a0${unit}` : text;
}

/** The labels of an axis: short, all in one notation, and with digits enough to differ. */
export function tickLabels(ticks: number[], config: Config, lang: string): string[] {
  const largest = Math.max(...ticks.map(Math.abs));
  const { currency, unit } = config.measures.some(({ aggregate }) => aggregate === "count")
    ? {} as Partial<Config>
    : config;
  const isExtreme = largest >= 1e15 || largest < TINY;
  const { format } = formatOf(lang, {
    ...currency && { style: "currency", currency },
    notation: isExtreme ? "scientific" : largest >= 10_000 ? "compact" : "standard",
    maximumSignificantDigits: 12,
    useGrouping: true,
  });
  const suffix = unit && unit.length <= 3 ? `\u00a0${unit}` : "";
  return ticks.map((tick) => isExtreme && !tick ? "0" : format(tick) + suffix);
}

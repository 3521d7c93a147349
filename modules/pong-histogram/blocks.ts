import { asText, valueAt, type Values, type View } from "topspin/island";
import { extent } from "../../islands/chart/measure.ts";
import type { Block, HistogramConfig } from "../../islands/histogram/block.ts";

/** From one item for each bar. A bar without one is empty. */
export function blocksOfCounts(view: View, config: HistogramConfig, items: Values[]): Block[] {
  const { xAxisMin = 0, xAxisMax = xAxisMin + config.blockCount, dataX, dataY } = config;
  return emptyBlocks(view, config, xAxisMin, xAxisMax).map((block, index) => {
    const caption = dataX && asText(valueAt(items[index], dataX));
    return {
      ...block,
      count: numberIn(items[index], dataY) || 0,
      caption: caption ? view.t(caption + config.xAxisUnit) : block.caption,
    };
  });
}

/** A bar counts the values up to and including its upper bound. The first also has the lowest. */
export function blocksOfRows(view: View, config: HistogramConfig, rows: Values[]): Block[] {
  const values = rows.map((row) => numberIn(row, config.dataX)).filter(isFinite);
  const [least, most] = extent(values);
  const { xAxisMin: low = least, xAxisMax: high = most > low ? most : low + 1 } = config;
  if (!isFinite(high - low) || high <= low) return [];
  const blocks = emptyBlocks(view, config, low, high);
  for (const value of values) {
    if (value >= low && value <= high) {
      (blocks.find(({ to }) => value <= to) ?? blocks.at(-1)!).count++;
    }
  }
  return blocks;
}

function emptyBlocks(view: View, config: HistogramConfig, low: number, high: number): Block[] {
  const { blockCount, xAxisUnit } = config;
  // Without rounding, the third of ten bars up to 1 would end at 0.30000000000000004.
  const bound = (index: number) =>
    Number(((low * (blockCount - index) + high * index) / blockCount).toPrecision(14));
  const decimals = Math.min(Math.max(2 - Math.floor(Math.log10(bound(1) - low)), 0), 20);
  return Array.from({ length: blockCount }, (_, index) => ({
    from: bound(index),
    to: bound(index + 1),
    count: 0,
    caption: view.t(Number(bound(index + 1).toFixed(decimals)) + xAxisUnit),
  }));
}

function numberIn(row: unknown, field: string | undefined): number {
  return Number(asText(valueAt(row, field)).trim() || NaN);
}

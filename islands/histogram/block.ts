import type { View } from "topspin/island";

export interface HistogramConfig {
  dataURL?: string;
  dataX?: string;
  dataY: string;
  xAxisMin?: number;
  xAxisMax?: number;
  xAxisUnit: string;
  yAxisMax?: number | "auto";
  blockCount: number;
  update: { resId: string; x1: string; x2: string }[];
}

export interface Block {
  from: number;
  to: number;
  count: number;
  caption: string;
}

/** Updates each target with the bounds of the chosen block, or without any. */
export function announce(view: View, config: HistogramConfig, block: Block | undefined): void {
  const update = config.update.map(({ resId, x1, x2 }) => ({
    resId,
    params: block ? { [x1]: block.from, [x2]: block.to } : {},
  }));
  view.react({ update }, { pressed: Boolean(block) });
}

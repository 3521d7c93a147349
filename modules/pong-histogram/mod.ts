import { readList, rowsIn } from "topspin/island";
import { defineModule, loose, type ServerView, z } from "topspin/module";
import { announce, type Block, type HistogramConfig } from "../../islands/histogram/block.ts";
import { blocksOfCounts, blocksOfRows } from "./blocks.ts";

const schema = loose.object({
  dataURL: loose.name.optional().describe("The address of the counts, one item for each bar."),
  dataX: loose.name.optional()
    .describe("The field by which rows are counted, or in the counts a bar's caption."),
  dataY: loose.name.default("count").describe("The field of the counts that holds a bar's height."),
  xAxisMin: loose.number().optional().describe("Where the first bar starts."),
  xAxisMax: loose.number().optional().describe("Where the last bar ends."),
  xAxisUnit: loose.text.default("").describe("A text after each bound."),
  yAxisMax: z.union([loose.number(z.number().positive()), loose.choice(["auto"])]).optional()
    .describe('The count at full height, or "auto".'),
  blockCount: loose.number(z.int().min(1).max(1000)).default(10).describe("The number of bars."),
  update: loose.list(loose.object({
    resId: loose.name.describe("The id of a view."),
    x1: loose.name.default("x1").describe("The parameter for the lower bound."),
    x2: loose.name.default("x2").describe("The parameter for the upper bound."),
  })).default([]).describe("Views to load with the bounds of the chosen bar."),
}).refine(({ xAxisMin = -Infinity, xAxisMax = Infinity }) => xAxisMin < xAxisMax, {
  path: ["xAxisMax"],
  error: 'Wanted more than "xAxisMin"',
});

/** Bars of equal width, of which the visitor chooses one for other views to show. */
export default defineModule<HistogramConfig, Block[]>({
  schema,
  definition: "pongHistogram",
  async load(view) {
    const { config, inbox, state } = view;
    const blocks = await blocksOf(view);
    const chosen = !inbox.update && !inbox.setData && blocks[Number(state.chosen)];
    if (chosen) announce(view, config, chosen);
    return blocks;
  },
});

async function blocksOf(view: ServerView<HistogramConfig>): Promise<Block[]> {
  const { config, inbox } = view;
  if (inbox.setData) return blocksOfRows(view, config, rowsIn(inbox.setData.data ?? null) ?? []);
  if (!config.dataURL) return [];
  const url = view.url(config.dataURL);
  const query = { ...inbox.update?.params, xMin: config.xAxisMin, xMax: config.xAxisMax };
  const reply = await view.fetch(view.dialectOf(url).request("GET", url, query));
  return blocksOfCounts(view, config, readList(reply).rows);
}

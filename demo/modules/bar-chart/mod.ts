import { defineModule, loose, z } from "topspin/module";
import { barsOf } from "../../islands/bar-chart/bars.ts";

const schema = loose.object({
  label: loose.name.describe("The column whose values name the bars."),
  value: loose.name.optional().describe("The column to add up. Without it, rows are counted."),
  top: loose.number(z.int().min(1)).default(8).describe("How many bars to draw."),
});

/** The demo's own module: a chart of the rows that a table hands it. */
export default defineModule({
  schema,
  load: ({ inbox, config }) => barsOf(inbox.setData?.data, config),
});

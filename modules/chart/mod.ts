import { defineModule } from "topspin/module";
import { ChartView } from "./chart_view.tsx";
import { loadChart } from "./load.ts";
import type { Chart } from "./model.ts";
import { type Config, schema } from "./schema.ts";

/** Bars, lines, a ring or a figure. It has no island: the server draws it anew for each change. */
export default defineModule<Config, Chart>({
  schema,
  definition: "chart",
  load: loadChart,
  View: ChartView,
});

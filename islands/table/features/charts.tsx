import { GraphCell, PieCell } from "../../chart/cells.tsx";
import type { Feature } from "../components/feature.ts";

export default {
  cells: {
    pie: {
      show: ({ column: { min = 0, max = 0 } }, value) => (
        <PieCell
          value={value}
          whole={max - min}
        />
      ),
    },
    graph: {
      show: ({ column: { layout, label, id } }, value) => (
        <GraphCell value={value} layout={layout} label={label ?? id} />
      ),
    },
  },
} satisfies Feature;

import type { VNode } from "preact";
import { rounded, widestOf } from "../../../islands/chart/measure.ts";
import type { KindProps } from "./plot.tsx";

/** One large number for each measure. A single one is named by its frame's title. */
export function Figures({ chart: { series, points } }: KindProps): VNode {
  return (
    <dl class="chart-figures">
      {series.map(({ name }, index) => {
        const text = points[0]?.texts[index] ?? "–";
        return (
          <div key={index}>
            <dt class={series.length > 1 ? undefined : "visually-hidden"}>{name}</dt>
            <dd style={{ "--ems": rounded(widestOf([text]) * 1.1) }}>{text}</dd>
          </div>
        );
      })}
    </dl>
  );
}

import ChartColumn from "lucide/dist/esm/icons/chart-column.mjs";
import type { VNode } from "preact";
import { Icon, useView, type ViewProps } from "topspin/island";
import { Legend } from "../../islands/chart/legend.tsx";
import { Bars } from "./kinds/bars.tsx";
import { Figures } from "./kinds/figure.tsx";
import { Lines } from "./kinds/lines.tsx";
import { RingChart } from "./kinds/ring.tsx";
import type { Chart } from "./model.ts";
import type { Config } from "./schema.ts";

const KINDS = { bar: Bars, line: Lines, ring: RingChart, figure: Figures };

export function ChartView({ config, data: chart }: ViewProps<Config, Chart>): VNode {
  const view = useView();
  const { kind, caption } = config;
  if (kind !== "figure" && chart.points.every(({ values }) => values.every(isNaN))) {
    return (
      <p class="empty">
        <Icon of={ChartColumn} />
        {view.t("Nothing to show yet")}
      </p>
    );
  }
  const Kind = KINDS[kind];
  const hasAxes = kind === "bar" || kind === "line";
  const notes = [caption && view.t(caption), ...chart.notes].filter(Boolean);
  return (
    <figure>
      {hasAxes && chart.series.length > 1 && <Legend entries={chart.series} />}
      <Kind chart={chart} config={config} lang={view.page.info.lang} />
      {hasAxes && <Numbers {...chart} />}
      {notes.length > 0 && <figcaption>{notes.join(" · ")}</figcaption>}
    </figure>
  );
}

/** What the picture shows, for screen readers. A table itself cannot be made one pixel small. */
function Numbers({ heading, series, points }: Chart): VNode {
  return (
    <div class="visually-hidden">
      <table>
        <thead>
          <tr>
            <th scope="col">{heading}</th>
            {series.map(({ name }, index) => <th key={index} scope="col">{name}</th>)}
          </tr>
        </thead>
        <tbody>
          {points.map(({ label, texts }, index) => (
            <tr key={index}>
              <th scope="row">{label}</th>
              {texts.map((text, index) => <td key={index}>{text}</td>)}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

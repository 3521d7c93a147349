import type { VNode } from "preact";
import { useView } from "topspin/island";
import { seriesColour } from "../../../islands/chart/colour.ts";
import { rounded } from "../../../islands/chart/measure.ts";
import { Ring } from "../../../islands/chart/ring.tsx";
import { formatOf } from "../numbers.ts";
import { type KindProps, toolTip } from "./plot.tsx";

/** Its legend is the table of numbers. Only what is above nought can be a share. */
export function RingChart({ chart, lang }: KindProps): VNode {
  const view = useView();
  const sizes = chart.points.map(({ values: [value] }) => value > 0 ? value : 0);
  const largest = Math.max(...sizes) || 1;
  const whole = sizes.reduce((sum, size) => sum + size / largest, 0) || 1;
  const slices = chart.points.map((point, index) => ({
    ...point,
    size: rounded(sizes[index] / largest / whole * 100, 3),
    colour: sizes[index] ? seriesColour(index) : "var(--line)",
    title: toolTip(chart, point),
  }));
  const { format } = formatOf(lang, { style: "percent" });
  return (
    <div class="chart-ring">
      <Ring slices={slices.filter(({ size }) => size)} whole={100} />
      <table>
        <thead class="visually-hidden">
          <tr>
            {[chart.heading, chart.series[0].name, view.t("Share")].map((heading, index) => (
              <th key={index} scope="col">{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {slices.map(({ label, texts, values, size, colour }, index) => (
            <tr key={index}>
              <th scope="row" class="plot-key" style={{ "--colour": colour }}>{label}</th>
              <td>{texts[0]}</td>
              <td class="muted">{values[0] >= 0 ? format(size / 100) : "–"}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

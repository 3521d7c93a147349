// The small charts in a table's cells.

import type { VNode } from "preact";
import { asText } from "topspin/island";
import { seriesColour } from "./colour.ts";
import { Legend } from "./legend.tsx";
import { extent, rounded, widestOf } from "./measure.ts";
import { Ring } from "./ring.tsx";
import { scaleOf } from "./scale.ts";
import { type GraphLayout, itemsOf, linesOf } from "./series.ts";

const PLOT = { left: 34, top: 6, width: 160, height: 60 };
const LABEL = { size: 9, gap: 4 };

/** The value is `[{ val, color, label }]`. The full ring is `whole`, or the sum if that is more. */
export function PieCell({ value, whole = 0 }: { value: unknown; whole?: number }): VNode | null {
  const slices = itemsOf(value).map(({ val, color, label }, index) => ({
    size: Math.max(Number(val) || 0, 0),
    colour: seriesColour(index, color),
    name: `${asText(label)} ${asText(val)}`.trim(),
  }));
  if (!slices.length) return null;
  const sum = slices.reduce((sum, { size }) => sum + size, 0);
  return (
    <span class="chart pie">
      <Ring slices={slices} whole={Math.max(whole, sum) || 1} />
      <Legend entries={slices} />
    </span>
  );
}

/** The value is `[{ name, data: [[x, y]] }]`. */
export function GraphCell(
  { value, layout = {}, label }: { value: unknown; layout?: GraphLayout; label: string },
): VNode | null {
  const { name, colors, yAxis = {} } = layout;
  const isLogarithmic = yAxis.axisType === "logarithmic";
  const isOnAxis = (y = NaN): boolean => isFinite(isLogarithmic ? Math.log(y) : y);
  const lines = linesOf(value, colors)
    .map((line) => ({ ...line, points: line.points.filter(([, y]) => isOnAxis(y)) }));
  const points = lines.flatMap(({ points }) => points);
  if (!points.length) return null;

  const [least, most] = extent(points.map(([, y]) => y));
  const across = scaleOf(...extent(points.map(([x]) => x)));
  const up = scaleOf(
    isOnAxis(yAxis.min) ? yAxis.min! : least,
    isOnAxis(yAxis.max) ? yAxis.max! : most,
    isLogarithmic,
  ).clamp(true);
  const xOf = (x: number): number => rounded(PLOT.left + across(x) * PLOT.width);
  const yOf = (y: number): number => rounded(PLOT.top + (1 - up(y)) * PLOT.height);
  const count = yAxis.labelCnt ?? 2;
  const marks = yAxis.labels?.filter(isOnAxis) ??
    Array.from({ length: count }, (_, index) => markAt(up.invert(index / (count - 1 || 1))));
  // Long labels widen the picture to the left.
  const labelRoom = Math.ceil(widestOf(marks.map(String)) * LABEL.size) + LABEL.gap;
  const left = Math.min(0, PLOT.left - labelRoom);
  return (
    <span class="chart graph">
      <svg
        viewBox={`${left} 0 ${200 - left} 72`}
        role="img"
        aria-label={`${name ?? label}: ${least}–${most}`}
      >
        {marks.map((mark, index) => (
          <g key={index}>
            <path d={`M${PLOT.left} ${yOf(mark)}h${PLOT.width}`} />
            <text x={PLOT.left - LABEL.gap} y={yOf(mark) + 3}>{mark}</text>
          </g>
        ))}
        {lines.map(({ points, colour }, index) => (
          <polyline
            key={index}
            points={points.map(([x, y]) => `${xOf(x)},${yOf(y)}`).join(" ")}
            style={{ stroke: colour }}
          />
        ))}
      </svg>
      <Legend entries={lines} title={name} />
    </span>
  );
}

/** Three digits, but never fewer than the whole number has. */
function markAt(value: number): number {
  return Math.abs(value) >= 100 ? Math.round(value) : Number(value.toPrecision(3));
}

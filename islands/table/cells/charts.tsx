import type { ComponentChildren } from "preact";
import { asText, isValues, own, type Values } from "topspin/island";
import type { CellProps } from "../cell.tsx";

const PALETTE = ["accent", "success", "warning", "danger", "muted"];
const PLOT = { left: 34, top: 6, width: 160, height: 60 };

function itemsOf(value: unknown): Values[] {
  return Array.isArray(value) ? value.filter(isValues) : [];
}

/** A colour from the data must be nothing but a colour. */
function colourOf(given: unknown, index: number): string {
  const text = asText(given);
  return /^(#?\w+|(rgb|hsl)a?\([\d\s,.%/]+\))$/.test(text)
    ? text
    : `var(--${PALETTE[index % PALETTE.length]})`;
}

/** The value is `[{ val, color, label }]`. */
export function pie({ column }: CellProps, value: unknown): ComponentChildren {
  const slices = itemsOf(value).map(({ val, color, label }, index) => ({
    size: Math.max(Number(val) || 0, 0),
    colour: colourOf(color, index),
    text: `${asText(label)} ${asText(val)}`.trim(),
  }));
  if (!slices.length) return;
  const sum = slices.reduce((sum, { size }) => sum + size, 0);
  const whole = Math.max((column.max ?? 0) - (column.min ?? 0), sum) || 1;
  let start = 0;
  return (
    <span class="chart pie">
      <svg viewBox="-20 -20 40 40" aria-hidden="true">
        <circle r="15" style={{ stroke: "var(--line)" }} />
        {slices.map(({ size, colour }, index) => (
          <circle
            key={index}
            r="15"
            pathLength={whole}
            stroke-dasharray={`${size} ${whole}`}
            stroke-dashoffset={size - (start += size)}
            style={{ stroke: colour }}
          />
        ))}
      </svg>
      {legend(slices)}
    </span>
  );
}

/** The value is `[{ name, data: [[x, y]] }]`. */
export function graph({ column }: CellProps, value: unknown): ComponentChildren {
  const { name, colors = {}, yAxis = {} as never } = column.layout ?? {};
  const isLog = yAxis.axisType === "logarithmic";
  const scale = (y: number): number => isLog ? Math.log10(y) : y;
  const series = itemsOf(value).map((item, index) => ({
    text: asText(item.name),
    colour: colourOf(own(colors, asText(item.name)), index),
    points: (Array.isArray(item.data) ? item.data : []).filter(Array.isArray)
      .map(([x, y]) => [(isNaN(Number(x)) ? Date.parse(x) : Number(x)) || 0, Number(y ?? NaN)])
      .filter(([, y]) => isFinite(scale(y))),
  }));
  const points = series.flatMap(({ points }) => points);
  if (!points.length) return;

  const [left, right] = extent(points.map(([x]) => x));
  const [least, most] = extent(points.map(([, y]) => y));
  const [low, high] = [[yAxis.min, least], [yAxis.max, most]]
    .map(([given, found]) => scale(given !== undefined && isFinite(scale(given)) ? given : found!));
  const xOf = (x: number): number =>
    round(PLOT.left + (x - left) / (right - left || 1) * PLOT.width);
  const yOf = (y: number): number =>
    round(PLOT.top + PLOT.height * Math.min(Math.max((high - scale(y)) / (high - low || 1), 0), 1));
  const count = yAxis.labelCnt ?? 2;
  const marks = yAxis.labels ?? Array.from({ length: count }, (_, index) => {
    const height = low + (high - low) * index / (count - 1 || 1);
    return Number((isLog ? 10 ** height : height).toPrecision(3));
  });
  return (
    <span class="chart graph">
      <svg
        viewBox="0 0 200 72"
        role="img"
        aria-label={`${name ?? column.label ?? column.id}: ${least}–${most}`}
      >
        {marks.map((mark, index) => (
          <g key={index}>
            <path d={`M${PLOT.left} ${yOf(mark)}h${PLOT.width}`} />
            <text x={PLOT.left - 4} y={yOf(mark) + 3}>{mark}</text>
          </g>
        ))}
        {series.map(({ points, colour }, index) => (
          <polyline
            key={index}
            points={points.map(([x, y]) => `${xOf(x)},${yOf(y)}`).join(" ")}
            style={{ stroke: colour }}
          />
        ))}
      </svg>
      {legend(series, name)}
    </span>
  );
}

function legend(entries: { text: string; colour: string }[], title?: string): ComponentChildren {
  return (
    <span class="legend">
      {title && <b>{title}</b>}
      {entries.map(({ text, colour }, index) => (
        <span key={index} style={{ "--colour": colour }}>{text}</span>
      ))}
    </span>
  );
}

function extent(numbers: number[]): [least: number, most: number] {
  return [numbers.reduce((a, b) => Math.min(a, b)), numbers.reduce((a, b) => Math.max(a, b))];
}

function round(number: number): number {
  return Math.round(number * 10) / 10;
}

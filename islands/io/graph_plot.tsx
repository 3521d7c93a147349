// @ts-types="@types/d3-shape"
import { line } from "d3-shape";
import type { VNode } from "preact";
import { useView } from "topspin/island";
import { safeColour } from "../chart/colour.ts";
import { rounded } from "../chart/measure.ts";
import type { Scale } from "../chart/scale.ts";
import type { Line } from "../chart/series.ts";
import { marksOf } from "./ticks.ts";
import type { GraphLayout } from "./types.ts";

/** The room that a label needs, in pixels. */
const LABEL = { width: 70, height: 11 };

interface GraphPlotProps {
  name: string;
  layout: GraphLayout;
  lines: Line[];
  /** From values to pixels. */
  across: Scale;
  up: Scale;
  /** Whether times are in the visitor's zone, which the server does not know. */
  isLocal: boolean;
}

export function GraphPlot(props: GraphPlotProps): VNode {
  const { name, layout, layout: { yAxis = {} }, lines, across, up } = props;
  const [[, width], [height]] = [across.range(), up.range()];
  const [low, high] = up.domain();
  const isInRange = (y: number) => y >= low && y <= high;
  const path = line<[number, number]>().digits(1).x(([x]) => across(x)).y(([, y]) => up(y))
    .defined(([x, y]) => isInRange(y) && across(x) >= 0);
  let taken = Infinity;
  const marks = marksOf(yAxis, up).filter((mark) => {
    const hasRoom = up(mark) <= taken - LABEL.height;
    if (hasRoom) taken = up(mark);
    return hasRoom;
  });
  const grid = yAxis.grid === "label" ? marks : yAxis.grid?.filter(isInRange) ?? [];
  const latest = lines.map(({ name, points }) => `${name} ${points.at(-1)?.[1] ?? "–"}`);
  return (
    <svg role="img" aria-label={`${name}: ${latest.join(", ") || "–"}`}>
      <rect class="io-frame" width={width} height={height} />
      <g class="io-grid" style={{ stroke: safeColour(yAxis.gridColor) }}>
        {grid.map((mark) => <path key={mark} d={`M0 ${rounded(up(mark))}h${width}`} />)}
      </g>
      {marks.map((mark) => <text key={mark} x="-5" y={rounded(up(mark))} dy="0.32em">{mark}</text>)}
      {layout.xAxis && lines.some(({ points }) => points.length) && <BottomMarks {...props} />}
      {lines.map(({ points, colour }, index) => (
        <path key={index} class="io-line" d={path(points) ?? ""} style={{ stroke: colour }} />
      ))}
      {layout.name && <text class="io-heading" x={width / 2} y="-6">{name}</text>}
      {lines.map(({ name, colour }, index) => (
        <text key={index} class="io-key" x="5" y={13 * (index + 1)}>
          <tspan style={{ fill: colour }}>●</tspan> {name}
        </text>
      ))}
    </svg>
  );
}

function BottomMarks({ layout, across, up, isLocal }: GraphPlotProps): VNode {
  const { lang } = useView().page.info;
  const { axisType, labelCnt = 10, gridColor } = layout.xAxis!;
  const [[, width], [height]] = [across.range(), up.range()];
  const count = Math.min(labelCnt, Math.floor(width / LABEL.width) || 1);
  const zone = { timeZone: isLocal ? undefined : "UTC" };
  const textsAt = (x: number): string[] =>
    axisType === "time"
      ? [new Date(x).toLocaleTimeString(lang, zone), new Date(x).toLocaleDateString(lang, zone)]
      : [`${Number(x.toPrecision(4))}`];
  return (
    <g class="io-bottom">
      {Array.from({ length: count }, (_, index) => rounded((index + 0.5) * width / count)).map((
        x,
      ) => (
        <g key={x}>
          <path
            class="io-grid"
            d={`M${x} 0v${height + 3}`}
            style={{ stroke: safeColour(gridColor) }}
          />
          {textsAt(across.invert(x)).map((text, row) => (
            <text key={row} x={x} y={height + 14 + row * LABEL.height}>{text}</text>
          ))}
        </g>
      ))}
    </g>
  );
}

import type { VNode } from "preact";
import { BottomAxis } from "../../../islands/chart/axes.tsx";
import { percent } from "../../../islands/chart/measure.ts";
import type { Scale } from "../../../islands/chart/scale.ts";
import { bandTicks, valueAxis } from "../axes.ts";
import type { Chart } from "../model.ts";
import { type KindProps, Plot, toolTip } from "./plot.tsx";

export function Bars(props: KindProps): VNode {
  const { chart, config, lang } = props;
  if (config.horizontal ?? chart.dimension === "names") return <LyingBars {...props} />;
  const { scale, ticks } = valueAxis(chart, config, lang);
  const zero = percent(1 - scale(0));
  // A few bars would otherwise be as wide as walls.
  const fill = Math.min(0.7, 0.1 * chart.points.length * chart.series.length);
  return (
    <Plot left={ticks} bottom={bandTicks(chart.points)}>
      <Marks chart={chart} scale={scale} fill={fill} isStanding />
      <line class="plot-zero" x2="100%" y1={zero} y2={zero} />
    </Plot>
  );
}

/** Names are HTML beside the picture, where they can be shortened to the room that there is. */
function LyingBars({ chart, config, lang }: KindProps): VNode {
  const { points, series } = chart;
  const { scale, ticks } = valueAxis(chart, config, lang);
  const zero = percent(scale(0));
  return (
    <div class="chart-rows" style={{ "--series": series.length }} aria-hidden="true">
      <div class="chart-names">
        {points.map(({ label }, index) => (
          <div key={index}>
            <span title={label}>{label}</span>
          </div>
        ))}
      </div>
      <div class="plot">
        <svg>
          <BottomAxis ticks={ticks} hasGrid />
          <Marks chart={chart} scale={scale} fill={0.6} />
          <line class="plot-zero" x1={zero} x2={zero} y2="100%" />
        </svg>
      </div>
      <div class="chart-values">
        {points.map(({ texts }, index) => (
          <div key={index}>{texts.map((text, index) => <span key={index}>{text}</span>)}</div>
        ))}
      </div>
    </div>
  );
}

interface MarksProps {
  chart: Chart;
  scale: Scale;
  /** The part of a group's band that its bars take. */
  fill: number;
  isStanding?: boolean;
}

function Marks({ chart, scale, fill, isStanding }: MarksProps): VNode {
  const { points, series } = chart;
  const band = 1 / points.length;
  const thickness = band * fill / series.length;
  const box = (start: number, breadth: number, from: number, to: number) => {
    const [x, width, y, height] = isStanding
      ? [start, breadth, 1 - Math.max(from, to), Math.abs(to - from)]
      : [Math.min(from, to), Math.abs(to - from), start, breadth];
    return { x: percent(x), y: percent(y), width: percent(width), height: percent(height) };
  };
  return (
    <>
      {points.map((point, place) => (
        <g key={place} class="chart-group">
          <title>{toolTip(chart, point)}</title>
          <rect class="chart-band" {...box(place * band, band, 0, 1)} />
          {point.values.map((value, index) => {
            const start = (place + (1 - fill) / 2) * band + index * thickness;
            return !isNaN(value) && (
              <rect
                key={index}
                class="chart-bar"
                rx="2"
                {...box(start, thickness * (series.length > 1 ? 0.9 : 1), scale(0), scale(value))}
                style={{ fill: series[index].colour }}
              />
            );
          })}
        </g>
      ))}
    </>
  );
}

// @ts-types="@types/d3-shape"
import { area } from "d3-shape";
import type { VNode } from "preact";
import { percent } from "../../../islands/chart/measure.ts";
import { lineAxis, valueAxis } from "../axes.ts";
import { type KindProps, Plot, toolTip } from "./plot.tsx";

/** Paths take no percentages, so they are drawn in a square of this size, which is stretched. */
const SIZE = 1000;
const MOST_DOTS = 40;

export function Lines({ chart, config, lang }: KindProps): VNode {
  // Records without a time or number have no place on a line. The table of numbers has them.
  const points = chart.points.filter(({ place }) => chart.dimension === "names" || !isNaN(place));
  const { scale, ticks } = valueAxis({ ...chart, points }, config, lang);
  const { places, ticks: bottom } = lineAxis({ ...chart, points }, lang);
  const shape = area<number>().defined((value) => !isNaN(value))
    .x((_, index) => Math.round(places[index] * SIZE))
    .y0(Math.round((1 - scale(0)) * SIZE))
    .y1((value) => Math.round((1 - scale(value)) * SIZE));
  const between = (index: number) => (places[index - 1] + places[index]) / 2 || (index ? 1 : 0);
  const hasDot = (place: number, index: number) =>
    points.length <= MOST_DOTS ||
    [place - 1, place + 1].every((next) => isNaN(points[next]?.values[index]));
  return (
    <Plot left={ticks} bottom={bottom}>
      <svg viewBox={`0 0 ${SIZE} ${SIZE}`} preserveAspectRatio="none">
        {chart.series.map(({ colour }, index) => {
          const values = points.map(({ values }) => values[index]);
          return (
            <g key={index} style={{ color: colour }}>
              {chart.series.length === 1 && <path class="chart-area" d={shape(values) ?? ""} />}
              <path class="chart-line" d={shape.lineY1()(values) ?? ""} />
            </g>
          );
        })}
      </svg>
      {points.map((point, place) => (
        <g key={place} class="chart-group">
          <title>{toolTip(chart, point)}</title>
          <rect
            class="chart-band"
            x={percent(between(place))}
            width={percent(between(place + 1) - between(place))}
            height="100%"
          />
          {point.values.map((value, index) =>
            !isNaN(value) && hasDot(place, index) && (
              <circle
                key={index}
                cx={percent(places[place])}
                cy={percent(1 - scale(value))}
                r="3"
                style={{ fill: chart.series[index].colour }}
              />
            )
          )}
        </g>
      ))}
    </Plot>
  );
}

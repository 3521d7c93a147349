// Axes for an SVG without a viewBox: places are percentages, so text keeps its size at any width.

import type { VNode } from "preact";
import { percent, type Tick, widestOf } from "./measure.ts";

/** The least width in em of each range that plot.css tells apart. */
const WIDTHS = [5, 10, 16, 22, 30, 42, 60, 85];
const GAP = 0.8;
/** How far a label may reach beyond the plot, in em. */
const OVERHANG = 1.6;

/** Labels below the plot. Each names the widths at which it has room, and CSS hides it at others. */
export function BottomAxis({ ticks, hasGrid }: { ticks: Tick[]; hasGrid?: boolean }): VNode {
  const labelWidth = widestOf(ticks.map(({ label }) => label));
  const fitting = WIDTHS.map((width) => ticksThatFit(ticks, labelWidth, width));
  return (
    <g class="plot-bottom" aria-hidden="true">
      {hasGrid &&
        ticks.map(({ at }) => <line key={at} x1={percent(at)} x2={percent(at)} y2="100%" />)}
      {ticks.map((tick) => {
        const fits = fitting.flatMap((shown, index) => shown.has(tick) ? index : []).join(" ");
        return fits && (
          <text key={tick.at} x={percent(tick.at)} y="100%" dy="1.75em" data-fits={fits}>
            {tick.label}
          </text>
        );
      })}
    </g>
  );
}

function ticksThatFit(ticks: Tick[], labelWidth: number, width: number): Set<Tick> {
  const shown = new Set<Tick>();
  let taken = -Infinity;
  for (const tick of ticks) {
    const left = tick.at * width - labelWidth / 2;
    if (left < Math.max(taken, -OVERHANG) || left + labelWidth > width + OVERHANG) continue;
    shown.add(tick);
    taken = left + labelWidth + GAP;
  }
  return shown;
}

/** Labels left of the plot, with lines across it. */
export function LeftAxis({ ticks }: { ticks: Tick[] }): VNode {
  return (
    <g class="plot-left" aria-hidden="true">
      {ticks.map(({ at, label }) => (
        <g key={at}>
          <line x2="100%" y1={percent(1 - at)} y2={percent(1 - at)} />
          <text x="-8" y={percent(1 - at)} dy="0.32em">{label}</text>
        </g>
      ))}
    </g>
  );
}

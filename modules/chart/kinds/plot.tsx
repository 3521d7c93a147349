import type { ComponentChildren, VNode } from "preact";
import { BottomAxis, LeftAxis } from "../../../islands/chart/axes.tsx";
import { rounded, type Tick, widestOf } from "../../../islands/chart/measure.ts";
import type { Chart, Point } from "../model.ts";
import type { Config } from "../schema.ts";

export interface KindProps {
  chart: Chart;
  config: Config;
  lang: string;
}

/** Two axes, and the room between them. Screen readers get the table of numbers instead. */
export function Plot(
  { left, bottom, children }: { left: Tick[]; bottom: Tick[]; children: ComponentChildren },
): VNode {
  const axisWidth = Math.max(widestOf(left.map(({ label }) => label)) + 1, 1.6);
  return (
    <div class="plot" style={{ "--axis": `${rounded(axisWidth)}em` }} aria-hidden="true">
      <svg>
        <LeftAxis ticks={left} />
        <BottomAxis ticks={bottom} />
        {children}
      </svg>
    </div>
  );
}

export function toolTip({ series }: Chart, { label, texts }: Point): string {
  return series.length > 1
    ? [label, ...series.map(({ name }, index) => `${name}: ${texts[index]}`)].join("\n")
    : `${label}: ${texts[0]}`;
}

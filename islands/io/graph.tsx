import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { useView } from "topspin/island";
import { extent, rounded } from "../chart/measure.ts";
import { scaleOf } from "../chart/scale.ts";
import { linesOf } from "../chart/series.ts";
import { sizeOf } from "./geometry.ts";
import { GraphPlot } from "./graph_plot.tsx";
import type { ElementProps } from "./types.ts";

/** How much of the time the closest zoom leaves out. */
const MOST_ZOOM = 0.95;

type Setting = "high" | "low" | "zoom";

/** Lines in a frame, with sliders for what the visitor may rescale. Each change loads anew. */
export function Graph(
  { element, x, y, value, onRescale }: ElementProps & { onRescale(): void },
): VNode {
  const view = useView();
  const [set, setSet] = useState<Partial<Record<Setting, number>>>({});
  const [isAwake, setAwake] = useState(false);
  useEffect(() => setAwake(true), []);

  const { layout = {}, id } = element;
  const { yAxis = {}, name = id } = layout;
  const isLogarithmic = yAxis.axisType === "logarithmic";
  const isOnAxis = (value = NaN) => isFinite(isLogarithmic ? Math.log(value) : value);
  const lines = linesOf(value, layout.colors);
  const points = lines.flatMap(({ points }) => points);
  const [least, most] = extent(points.map(([, y]) => y).filter(isOnAxis));
  const low = [set.low, yAxis.min, least, 1].find(isOnAxis)!;
  const high = [set.high, yAxis.max, most, low + 1].find((high) => isOnAxis(high) && high! > low)!;
  const [first, last] = points.length ? extent(points.map(([x]) => x)) : [0, 1];
  const { width, height } = sizeOf(element);

  function slider(setting: Setting, label: string, now: number, from?: number, to?: number) {
    if (!isAwake || from === undefined || to === undefined) return;
    const scale = scaleOf(from, to, isLogarithmic && setting !== "zoom" && from > 0);
    const keptApart = (value: number) =>
      setting === "zoom" || (setting === "high" ? value > low : value < high) ? value : now;
    return (
      <input
        type="range"
        class={`io-${setting}`}
        aria-label={`${view.t(name)}: ${label}`}
        title={label}
        aria-valuetext={setting === "zoom" ? `${rounded(1 / (1 - now))}×` : `${now}`}
        value={Math.round(scale(now) * 100)}
        onInput={({ currentTarget: { valueAsNumber } }) => {
          const value = Number(scale.invert(valueAsNumber / 100).toPrecision(4));
          setSet({ ...set, [setting]: keptApart(value) });
        }}
        onChange={onRescale}
      />
    );
  }

  const place = { left: `${x}px`, top: `${y}px`, "--w": `${width}px`, "--h": `${height}px` };
  const zoom = set.zoom ?? 0;
  return (
    <div class="io-graph" style={place}>
      <GraphPlot
        name={view.t(name)}
        layout={layout}
        lines={lines}
        across={scaleOf(first + (last - first) * zoom, last).range([0, width])}
        up={scaleOf(low, high, isLogarithmic).range([height, 0])}
        isLocal={isAwake}
      />
      {slider("high", view.t("Top of the axis"), high, yAxis.scaleHiMin, yAxis.scaleHiMax)}
      {slider("low", view.t("Bottom of the axis"), low, yAxis.scaleLoMin, yAxis.scaleLoMax)}
      {layout.xAxis && slider("zoom", view.t("Zoom"), zoom, 0, MOST_ZOOM)}
    </div>
  );
}

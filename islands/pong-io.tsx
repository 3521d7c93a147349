import type { ComponentType, VNode } from "preact";
import { safeURL, useView, type ViewProps } from "topspin/island";
import { Control } from "./io/controls.tsx";
import { extentOf } from "./io/geometry.ts";
import { Graph } from "./io/graph.tsx";
import { usePanel } from "./io/panel.ts";
import { readingOf } from "./io/service.ts";
import { Display, Label, Light, looksOf, Picture } from "./io/shapes.tsx";
import type { ElementProps, IoConfig, IoElement, IoState } from "./io/types.ts";

const SHAPES: Partial<Record<IoElement["type"], ComponentType<ElementProps>>> = {
  LED: Light,
  Light,
  Display,
  Label,
  Img: Picture,
};
const CONTROLS = ["Switch", "Button", "Poti"];

export default function IoPanel({ config, data }: ViewProps<IoConfig, IoState>): VNode {
  const view = useView();
  const [panel, interval, chooseInterval] = usePanel(config, data);
  const state = panel.state.value;
  const problem = panel.refusal.value || state.problem;
  const shown = config.io.filter(({ pos }) => pos);
  const propsOf = (element: IoElement) => ({
    element,
    ...element.pos!,
    ...readingOf(state, element),
  });
  const { width, height } = extentOf(shown);
  const picture = config.imgURL && safeURL(view.url(config.imgURL));
  const offered = config.pollOptions?.map((seconds) => seconds * 1000);
  return (
    <>
      {problem && <p class="problem" role="alert">{view.t(problem)}</p>}
      <div class="io-scroller" role="group" aria-label={view.t("Control panel")} tabindex={0}>
        <div
          class="io-panel"
          style={{ ...looksOf(config), "--w": `${width}px`, "--h": `${height}px` }}
        >
          {picture && <img src={picture} alt="" />}
          <svg>
            {shown.map((element, index) => {
              const Shape = SHAPES[element.type];
              return Shape && (
                <g key={index} style={looksOf(element)}>
                  <Shape {...propsOf(element)} />
                </g>
              );
            })}
          </svg>
          {shown.map((element, key) =>
            element.type === "Graph"
              ? <Graph key={key} {...propsOf(element)} onRescale={() => panel.reload()} />
              : CONTROLS.includes(element.type) && (
                <Control
                  key={key}
                  {...propsOf(element)}
                  panel={panel}
                  index={config.io.indexOf(element)}
                  neighbours={shown}
                />
              )
          )}
        </div>
      </div>
      {offered && (
        <label class="io-interval">
          {view.t("Refresh")}
          <select onChange={({ currentTarget }) => chooseInterval(Number(currentTarget.value))}>
            {[...new Set([config.poll ?? 0, ...offered])].sort((a, b) => a - b).map((value) => (
              <option key={value} value={value} selected={value === interval}>
                {value ? view.t("Every {seconds} s", { seconds: value / 1000 }) : view.t("Never")}
              </option>
            ))}
          </select>
        </label>
      )}
    </>
  );
}

// The elements that take input. Each is a form of real controls, laid over the drawing.

import type { TargetedSubmitEvent, VNode } from "preact";
import { asText, useView } from "topspin/island";
import { KNOB_RADIUS, lineHeightOf, sizeOf } from "./geometry.ts";
import type { Panel } from "./panel.ts";
import { lampColour, looksOf } from "./shapes.tsx";
import type { ElementProps, IoElement } from "./types.ts";

interface ControlProps extends ElementProps {
  panel: Panel;
  /** Its place in the configuration, by which a post without JavaScript names it. */
  index: number;
  neighbours: IoElement[];
}

export function Control(props: ControlProps): VNode {
  const { element, x, y, panel, index } = props;
  const view = useView();
  const value = panel.pending.value.get(element) ?? props.value ?? panel.sent.get(element) ??
    element.defaultValue;
  function submit(event: TargetedSubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const fields = new FormData(event.currentTarget, event.submitter);
    panel.send(element, fields.get("value")?.toString());
  }
  const Kind = element.type === "Switch" ? Switch : element.type === "Poti" ? Slider : Button;
  return (
    <form
      class="io-control"
      method="post"
      action={view.postURL}
      style={{ ...looksOf(element), left: `${x}px`, top: `${y}px` }}
      onSubmit={submit}
    >
      <input type="hidden" name="element" value={index} />
      <Kind {...props} value={value} />
    </form>
  );
}

function pixels(element: IoElement): { width: string; height: string } {
  const { width, height } = sizeOf(element);
  return { width: `${width}px`, height: `${height}px` };
}

function Switch({ element, value, neighbours }: ControlProps): VNode {
  const view = useView();
  const texts = element.values?.map(({ value = "" }) => value) ?? [];
  const line = lineHeightOf(element, neighbours);
  const chosen = texts.indexOf(asText(value));
  const turn = Math.atan2((chosen - (texts.length - 1) / 2) * line, KNOB_RADIUS + 8);
  return (
    <div
      class="io-switch"
      role="group"
      aria-label={view.t(element.label ?? element.id)}
      style={{ "--line-height": `${line}px` }}
    >
      <svg viewBox="-16 -16 32 32" aria-hidden="true">
        <circle class="io-box" r={KNOB_RADIUS} />
        {chosen >= 0 && <line x2={KNOB_RADIUS - 2} style={{ rotate: `${turn.toFixed(2)}rad` }} />}
      </svg>
      {texts.map((text, index) => (
        <button key={index} type="submit" name="value" value={text} aria-pressed={index === chosen}>
          {view.t(text)}
        </button>
      ))}
    </div>
  );
}

function Button({ element, value }: ControlProps): VNode {
  const { id, label, values, led = {} } = element;
  const state = asText(value);
  const lit = values?.find(({ buttonState }) => buttonState === state)?.led;
  const lamp = pixels({ id, type: "LED", ...led });
  return (
    <button type="submit" class="io-button" style={pixels(element)} title={state || undefined}>
      {values && <i style={{ ...lamp, background: lampColour(led, lit) }} />}
      <span class={label ? undefined : "visually-hidden"}>{useView().t(label || id)}</span>
    </button>
  );
}

function Slider({ element, value, panel }: ControlProps): VNode {
  const view = useView();
  const { min = 0, max = 100 } = element;
  return (
    <>
      <input
        type="range"
        name="value"
        aria-label={view.t(element.label ?? element.id)}
        min={min}
        max={max}
        step="any"
        value={asText(value ?? min)}
        style={pixels(element)}
        onInput={({ currentTarget }) => panel.hold(element, currentTarget.value)}
        onChange={({ currentTarget }) => panel.send(element, currentTarget.value)}
      />
      <button type="submit" class="io-set">{view.t("Set")}</button>
    </>
  );
}

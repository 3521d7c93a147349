// The elements that only show something.

import type { VNode } from "preact";
import { asText, own, safeURL, useView, valueAt, type View } from "topspin/island";
import { safeColour } from "../chart/colour.ts";
import { sizeOf } from "./geometry.ts";
import type { BoxStyle, Caption, ElementProps, Lamp, TextStyle } from "./types.ts";

const LAMP_COLOURS = { "1": "#16c034", "0": "#000", "-1": "#e02424", "2": "#ffd400" };
const NO_VALUE = "#9aa0ad";
const ANCHORS = { left: "start", start: "start", center: "middle", right: "end", end: "end" };

/** An author's looks as custom properties, which inherit from the panel to its elements. */
export function looksOf(looks: TextStyle & BoxStyle): Record<string, string | undefined> {
  return {
    "--io-font": looks.font,
    "--io-ink": safeColour(looks.textFillColor),
    "--io-halo": safeColour(looks.textStrokeColor),
    "--io-anchor": looks.textAlign && ANCHORS[looks.textAlign],
    "--io-line": safeColour(looks.lineCol),
    "--io-fill": safeColour(looks.fillCol),
  };
}

export function lampColour({ values = [] }: Lamp, value: unknown): string {
  const text = asText(value);
  return own<string>(LAMP_COLOURS, text) ??
    safeColour(values.find((entry) => entry.value === text)?.color) ?? NO_VALUE;
}

export function Light({ element, x, y, entry, value }: ElementProps): VNode {
  const view = useView();
  const name = `${element.label ? view.t(element.label) : element.id}: ${asText(value) || "–"}`;
  return (
    <>
      <rect
        class="io-box"
        role="img"
        aria-label={name}
        x={x}
        y={y}
        {...sizeOf(element)}
        style={{ fill: lampColour(element, value) }}
      />
      {element.labels?.map((caption, index) => (
        <text key={index} x={caption.posX ?? x} y={caption.posY ?? y} style={looksOf(caption)}>
          {captionOf(view, caption, valueAt(entry, caption.data))}
        </text>
      ))}
    </>
  );
}

export function Display({ element, x, y, value }: ElementProps): VNode {
  const size = sizeOf(element);
  return (
    <g role="img" aria-label={`${element.label ?? element.id}: ${asText(value) || "–"}`}>
      <rect class="io-box" x={x} y={y} {...size} />
      <text class="io-reading" x={x + size.width - 4} y={y + size.height / 2} dy="0.32em">
        {asText(value)}
      </text>
    </g>
  );
}

export function Label({ element, x, y, value }: ElementProps): VNode {
  return <text x={x} y={y} dy="-0.2em">{captionOf(useView(), element, value)}</text>;
}

export function Picture({ element: { imgURL, width, height, label }, x, y }: ElementProps): VNode {
  const view = useView();
  const href = imgURL && safeURL(view.url(imgURL));
  const naming = label ? { role: "img" as const, "aria-label": label } : { "aria-hidden": true };
  return <image {...naming} href={href} x={x} y={y} width={width} height={height} />;
}

function captionOf(
  view: View,
  { label = "", data, format = "%s" }: Caption,
  value: unknown,
): string {
  if (!data) return view.t(label);
  const text = asText(value);
  const whole = text && isFinite(Number(text)) ? `${Math.trunc(Number(text))}` : text;
  return view.t(format)
    .replace(/%[sd%]/g, (code) => code === "%%" ? "%" : (code === "%d" ? whole : text) || "–");
}

import type { IoElement } from "./types.ts";

export const KNOB_RADIUS = 15;
/** The width of a letter in the standard font, and a little more. */
const LETTER = 9;
/** The height of a display, and of a slider. */
const BAR = 20;
const LINE = { roomy: 24, tight: 13 };

/** The box that starts at an element's position. */
export function sizeOf(element: IoElement): { width: number; height: number } {
  const { type, width, height, ledWidth = 7, ledHeight = 7, values = [], label = "" } = element;
  switch (type) {
    case "Button":
      return { width: width ?? 50, height: height ?? 25 };
    case "Poti":
      return { width: width ?? 100, height: BAR };
    case "Display":
      return { width: (width ?? 10) * 10, height: BAR };
    case "Graph":
      return { width: width ?? 300, height: height ?? 150 };
    case "Img":
      return { width: width ?? 0, height: height ?? 0 };
    case "Label":
      return { width: (label.length || 12) * LETTER / 2, height: 0 };
    case "Switch": {
      const longest = Math.max(0, ...values.map(({ value = "" }) => value.length));
      return { width: 2 * KNOB_RADIUS + longest * LETTER, height: values.length * LINE.roomy / 2 };
    }
    default:
      return { width: ledWidth, height: ledHeight };
  }
}

/** The room that all elements need, with that for a graph's labels and sliders. */
export function extentOf(elements: IoElement[]): { width: number; height: number } {
  const reach = (along: "x" | "y", size: "width" | "height") =>
    Math.max(
      0,
      ...elements.map((element) =>
        element.pos![along] + sizeOf(element)[size] + (element.type === "Graph" ? 64 : 16)
      ),
    );
  return { width: reach("x", "width"), height: reach("y", "height") };
}

/** The distance of a switch's texts: enough for a finger, unless they would cover a neighbour. */
export function lineHeightOf(element: IoElement, elements: IoElement[]): number {
  const boxOf = (element: IoElement) => {
    const { x, y } = element.pos!;
    const { width, height } = sizeOf(element);
    const top = element.type === "Switch" ? y - height : y;
    return { left: x, right: x + width, top, bottom: y + height };
  };
  const own = boxOf(element);
  const isCrowded = own.top < 0 ||
    elements.filter((other) => other !== element).map(boxOf).some((box) =>
      box.left < own.right && own.left < box.right && box.top < own.bottom && own.top < box.bottom
    );
  return isCrowded ? LINE.tight : LINE.roomy;
}

import { asText, isValues, own, type Values } from "topspin/island";
import { seriesColour } from "./colour.ts";

export interface Line {
  name: string;
  colour: string;
  /** A missing y is NaN. */
  points: [x: number, y: number][];
}

/** The looks of the graph in a table's cell. */
export interface GraphLayout {
  name?: string;
  colors?: Record<string, string>;
  yAxis?: {
    min?: number;
    max?: number;
    labels?: number[];
    labelCnt?: number;
    axisType?: "linear" | "logarithmic";
  };
}

export function itemsOf(value: unknown): Values[] {
  return Array.isArray(value) ? value.filter(isValues) : [];
}

/** Reads PoNG's `[{ name, data: [[x, y]] }]`, where x is a number or a date. */
export function linesOf(value: unknown, colours: Record<string, string> = {}): Line[] {
  return itemsOf(value).map(({ name, data }, index) => ({
    name: asText(name),
    colour: seriesColour(index, own(colours, asText(name))),
    points: (Array.isArray(data) ? data : []).filter(Array.isArray).map(([x, y]) => [
      (isNaN(Number(x)) ? Date.parse(x) : Number(x)) || 0,
      y === "" ? NaN : Number(y ?? NaN),
    ]),
  }));
}

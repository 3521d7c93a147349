export interface TextStyle {
  font?: string;
  textFillColor?: string;
  textStrokeColor?: string;
  textAlign?: "left" | "start" | "center" | "right" | "end";
}

export interface BoxStyle {
  lineCol?: string;
  fillCol?: string;
}

export interface Caption extends TextStyle {
  label?: string;
  data?: string;
  format?: string;
}

export interface Lamp extends BoxStyle {
  ledWidth?: number;
  ledHeight?: number;
  values?: Entry[];
}

/** One of `values`: a switch's text, a lamp's colour for a value, or a button's lamp for a state. */
export interface Entry {
  value?: string;
  color?: string;
  buttonState?: string;
  led?: string;
}

export interface YAxis {
  min?: number;
  max?: number;
  axisType?: string;
  labelsLo?: number[];
  labels?: number[];
  labelsHi?: number[];
  labelInteval?: number[];
  grid?: number[] | "label";
  gridColor?: string;
  scaleHiMin?: number;
  scaleHiMax?: number;
  scaleLoMin?: number;
  scaleLoMax?: number;
}

export interface GraphLayout {
  name?: string;
  colors?: Record<string, string>;
  yAxis?: YAxis;
  xAxis?: { axisType?: string; labelCnt?: number; gridColor?: string };
}

export const ELEMENT_TYPES = [
  "LED",
  "Light",
  "Switch",
  "Button",
  "Poti",
  "Display",
  "Label",
  "Img",
  "Graph",
  "Gauge",
] as const;

export interface IoElement extends Caption, Lamp {
  id: string;
  type: typeof ELEMENT_TYPES[number];
  /** Absent for a hidden element. */
  pos?: { x: number; y: number };
  dataURL?: string;
  width?: number;
  height?: number;
  labels?: (Caption & { posX?: number; posY?: number })[];
  defaultValue?: string;
  led?: Lamp;
  min?: number;
  max?: number;
  imgURL?: string;
  layout?: GraphLayout;
}

export interface IoConfig extends TextStyle {
  dataURL?: string;
  imgURL?: string;
  poll?: number;
  pollOptions?: number[];
  io: IoElement[];
}

export interface IoState {
  /** The latest reply from the panel's `dataURL`. */
  reply?: unknown;
  /** Those from the elements' own, by address. */
  own?: Record<string, unknown>;
  problem?: string;
}

export interface ElementProps {
  element: IoElement;
  x: number;
  y: number;
  /** What the reply has for the element, and the value in that. */
  entry: unknown;
  value: unknown;
}

import { isValues } from "topspin/island";
import { loose, z } from "topspin/module";
import { ELEMENT_TYPES, type IoConfig } from "../../islands/io/types.ts";

const DAY_SECONDS = 86_400;
/** Polling faster would only queue requests. */
const LEAST_POLL = 100;

const text = (description: string) => loose.text.optional().describe(description);
const name = (description: string) => loose.name.optional().describe(description);
const number = (description: string) => loose.number().optional().describe(description);
const size = (description: string) =>
  loose.number(z.number().min(0).max(100_000)).optional().describe(description);
const numbers = (description: string) =>
  loose.list(loose.number()).optional().describe(description);

const textStyle = {
  font: loose.name.refine((font) => !/[;{}]/.test(font), 'Wanted a font such as "14px Courier"')
    .optional().describe("The texts' CSS font."),
  textFillColor: name("The texts' colour."),
  textStrokeColor: name("The colour round the texts."),
  textAlign: loose.choice(["left", "start", "center", "right", "end"]).optional()
    .describe("Where a text stands to its position."),
};

const caption = {
  ...textStyle,
  label: text("A fixed text, or the element's name for screen readers."),
  data: name("The dotted path of the value in the reply."),
  format: text("The text round the value, which is `%s`, or `%d` as a whole number."),
};

const lamp = {
  lineCol: name("The colour of the outline."),
  fillCol: name("The colour inside."),
  ledWidth: size("A lamp's width. Default: 7."),
  ledHeight: size("A lamp's height. Default: 7."),
  values: loose.list(z.preprocess(
    (entry) => isValues(entry) ? entry : { value: entry },
    loose.object({
      value: text("A switch's text, or a lamp's value."),
      color: name("The lamp's colour for that value."),
      buttonState: text("A button's value."),
      led: text("The value of the button's lamp for it."),
    }),
  )).optional().describe("A switch's texts, a lamp's colours, or a button's states."),
};

const graph = loose.object({
  name: text("The heading."),
  graphType: name("Accepted for PoNG's sake: every graph is of lines."),
  colors: z.record(z.string(), loose.name).optional().describe("CSS colours by series name."),
  yAxis: loose.object({
    min: number("The lowest value. Default: the least in the data."),
    max: number("The highest value. Default: the greatest in the data."),
    axisType: name('"logarithmic", or else it is linear.'),
    labelsLo: numbers("The finest values to mark."),
    labels: numbers("The values to mark."),
    labelsHi: numbers("The coarsest values to mark."),
    labelInteval: loose.list(loose.number(z.number().positive())).optional()
      .describe("Steps between marks, from fine to coarse."),
    grid: z.union([loose.choice(["label"]), loose.list(loose.number())]).optional()
      .describe('The values that get a line, or "label" for the marked ones.'),
    gridColor: name("The colour of those lines."),
    scaleHiMin: number("The least that the visitor may set `max` to."),
    scaleHiMax: number("The most that the visitor may set `max` to."),
    scaleLoMin: number("The least that the visitor may set `min` to."),
    scaleLoMax: number("The most that the visitor may set `min` to."),
  }, { labelInterval: "labelInteval" }).optional().describe("The vertical axis."),
  xAxis: loose.object({
    axisType: name('"time" for epoch milliseconds, or else numbers.'),
    labelCnt: size("How many values to mark, if they have room. Default: 10."),
    gridColor: name("The colour of the lines at the marks."),
  }).optional().describe("The horizontal axis."),
});

/** In PoNG the number 0 hides an element, and the text "0" does not. */
const position = z.preprocess(
  (pos) => isValues(pos) && (pos.x === 0 || pos.y === 0) ? undefined : pos,
  loose.object({
    x: loose.number().describe("Pixels from the left."),
    y: loose.number().describe("Pixels from the top."),
  }).optional(),
);

const element = loose.object({
  id: loose.name.default("").describe("Its key in the reply, and in what it sends."),
  type: loose.choice(ELEMENT_TYPES).describe("What it is."),
  pos: position.optional().describe("Where it is. Without it, it is hidden."),
  dataURL: name("An address for this element's value alone."),
  width: size("Its width in pixels; of a display, in characters."),
  height: size("Its height in pixels."),
  ...caption,
  ...lamp,
  labels: loose.list(loose.object({
    ...caption,
    posX: number("Pixels from the panel's left."),
    posY: number("Pixels from the panel's top."),
  })).optional().describe("Texts that go with a lamp."),
  defaultValue: text("A control's value while the reply has none."),
  led: loose.object(lamp).optional().describe("The looks of a button's lamp."),
  min: number("A slider's least value. Default: 0."),
  max: number("A slider's greatest value. Default: 100."),
  imgURL: name("The picture of an `Img`."),
  layout: graph.optional().describe("The looks of a `Graph`."),
});

export const schema: z.ZodType<IoConfig> = loose.object({
  dataURL: name("The address of the state, which also takes the input."),
  imgURL: name("A picture behind the elements."),
  poll: loose.number(z.number().min(0).max(DAY_SECONDS * 1000))
    .transform((poll) => poll && Math.max(poll, LEAST_POLL)).optional()
    .describe("Milliseconds between reloads."),
  pollOptions: loose.list(loose.number(z.number().min(LEAST_POLL / 1000).max(DAY_SECONDS)))
    .optional().describe("Intervals in seconds for the visitor to choose from."),
  io: loose.list(element).default([]).describe("The elements."),
  ...textStyle,
});

import { isValues } from "topspin/island";
import { loose, z } from "topspin/module";
import { referenceSchema } from "../_picker/schema.ts";
import { buttonShape, pictureActionSchema } from "./button_schema.ts";
import { switchable } from "./toolbar_schema.ts";

const CELL_TYPES = [
  ...["text", "number", "date", "datems", "checkbox", "select", "email", "label"] as const,
  ...["title", "reference", "decimal", "datetime", "file", "image", "url", "tel"] as const,
  ...[
    "link",
    "linkLink",
    "img",
    "icon",
    "rating",
    "pie",
    "graph",
    "div",
    "selector",
    "button",
  ] as const,
  ...["tooltip", "linkFor", "textLink", "largeimg", "cssClass"] as const,
] as const;

const colour = loose.choice(["gray", "blue", "green", "yellow", "red"]);

/** A CSS length. A bare number means pixels. */
export const lengthSchema: z.ZodType<string> = loose.name
  .transform((length) => /^[\d.]+$/.test(length) ? `${length}px` : length)
  .refine((length) => !/[;{}]/.test(length), 'Wanted a length such as "20%" or "8rem"');

/** A number, or `"auto"` for none. */
const bound = z.preprocess(
  (value) => value === "auto" ? undefined : value,
  loose.number().optional(),
);

export const optionsSchema = loose.list(
  z.preprocess(
    (option) => isValues(option) ? option : { option },
    loose.object({
      option: loose.text.optional().describe("What people read. Default: `value`."),
      value: z.union([z.string(), z.number(), z.boolean()]).optional()
        .describe("What is stored or sent. Default: `option`."),
      icon: loose.name.optional().describe("In an `icon` column: the icon for this value."),
      selected: loose.flag.optional().describe("In a filter: chosen at first."),
    }, { label: "option" }),
  ).transform(({ option, value, ...rest }) => ({
    option: option ?? String(value ?? ""),
    value: value ?? option ?? "",
    ...rest,
  })),
);

const graphSchema = loose.object({
  name: loose.text.optional().describe("The graph's caption."),
  graphType: loose.name.optional().describe("Accepted for PoNG's sake: every graph is of lines."),
  colors: z.record(z.string(), loose.name).optional().describe("CSS colours by series name."),
  yAxis: loose.object({
    min: bound.describe('The lowest value, or "auto".'),
    max: bound.describe('The highest value, or "auto".'),
    labels: loose.list(loose.number()).optional().describe("The values to mark on the axis."),
    labelCnt: loose.number(z.int().min(0).max(20)).optional()
      .describe("How many evenly spaced values to mark. Default: 2."),
    axisType: loose.choice(["linear", "logarithmic"]).optional().describe("The axis's scale."),
  }).optional().describe("The vertical axis."),
});

const columnFilterSchema = loose.object({
  is: loose.name.optional().describe("The service's parameter for a value."),
  min: loose.name.optional().describe("Its parameter for the least value."),
  max: loose.name.optional().describe("Its parameter for the greatest value."),
});

/** The keys of a column, but for those that hold further columns. */
export const columnShape = {
  id: loose.name.default("").describe("The row's field. Dots reach into objects and lists."),
  label: loose.text.optional().describe("The heading, and the text of a button, link or label."),
  cellType: loose.choice(CELL_TYPES).default("text").describe("How the value is shown."),
  width: lengthSchema.optional().describe("The column's width."),
  editable: loose.flag.optional()
    .describe("Whether the value can be changed in place. Default: only for a `select`."),
  sortable: loose.flag.optional().describe("`false` takes the sort link out of the heading."),
  hidden: loose.flag.optional().describe("Leaves the column out until a visitor chooses it."),
  required: loose.flag.optional().describe("Whether a new row must have a value here."),
  filter: switchable(columnFilterSchema, {})
    .describe("Offers a filter that suits the type: `true`, or the service's parameters."),
  total: switchable(loose.choice(["sum", "avg", "min", "max"]), "sum")
    .describe("What the row of totals shows of all matching rows."),
  multiple: loose.flag.optional().describe("Whether a `select` or `reference` holds a list."),
  to: referenceSchema.optional().describe("The records that a `reference` names."),
  recordURL: loose.name.optional().describe("Where a `reference` leads. `${key}` is its value."),
  html: loose.flag.optional().describe("Shows the value as allow-listed HTML."),
  badge: z.union([colour, z.record(z.string(), colour)], {
    error: 'Wanted "gray", "blue", "green", "yellow" or "red", or one of them for each value',
  }).optional().describe("Shows the cell as a badge: one colour, or colours by value."),
  digits: loose.number(z.int().min(0).max(20)).optional().describe(
    "Decimals of a `number`, whose thousands are then grouped.",
  ),
  currency: loose.currency.optional().describe("Shows a `number` as an amount of this currency."),
  format: loose.text.optional().describe("A date's format, in Moment's letters."),
  options: optionsSchema.optional().describe("The choices of a `select`, or the icons by value."),
  ratingType: loose.choice(["5star", "3star", "prio"]).optional().describe("A `rating`'s scale."),
  nozoom: loose.flag.optional().describe("Keeps a click from enlarging an `img`."),
  forImg: loose.name.optional().describe("The `img` column that a `largeimg` enlarges."),
  action: pictureActionSchema.optional().describe("What a click on an `img` does."),
  min: bound.describe("A full `pie` stands for `max` less this. Default: 0."),
  max: bound.describe("The value at which a `pie` is full. Default: the sum of its parts."),
  labelColor: loose.name.optional().describe("Accepted for PoNG's sake: labels are a legend."),
  layout: graphSchema.optional().describe("The looks of a `graph`."),
  icon: loose.name.optional().describe('A button\'s icon, by Lucide or jQuery UI name, or "none".'),
  iconOnly: loose.flag.optional().describe("Shows a button's icon alone; `label` stays its name."),
  primary: loose.flag.optional().describe("Draws a button in the accent colour."),
  ...buttonShape,
};

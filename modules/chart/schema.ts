import { loose, pagingSchema, paramsSchema, z } from "topspin/module";
import { type Period, PERIODS } from "./periods.ts";

const AGGREGATES = ["sum", "avg", "min", "max"] as const;
/** More cannot be told apart. */
export const MOST_GROUPS = 1000;

/** One number for each group: a line, or a bar of each colour. */
export interface Measure {
  aggregate: typeof AGGREGATES[number] | "count";
  field: string;
  /** Its name in a summary. */
  name: string;
}

const fields = (what: string) =>
  loose.list(loose.name).default([]).describe(`The fields of which to show the ${what}.`);

const written = loose.object({
  kind: loose.choice(["bar", "line", "ring", "figure"]).optional()
    .describe("Default: `bar`, or `figure` without `by`."),
  by: loose.name.optional().describe(
    'The field to group by. A date takes a period: "placed:month", or day, week, quarter, year.',
  ),
  sum: fields("sum"),
  avg: fields("mean"),
  min: fields("least value"),
  max: fields("greatest value"),
  count: loose.flag.optional().describe("Shows the number of records, as it does by default."),
  filter: paramsSchema.optional().describe("Parameters for the request. They take placeholders."),
  sort: loose.name.optional().describe('The field to order by; "-total" puts the greatest first.'),
  limit: loose.number(z.int().min(1).max(MOST_GROUPS)).optional()
    .describe("How many groups to show."),
  dataURL: loose.name.optional().describe(
    "A list below the resource, which the chart groups itself. Default: the resource's summary.",
  ),
  dataDocSubPath: loose.name.optional().describe("The dotted path of the list in the reply."),
  paging: pagingSchema.optional().describe("How the list's service pages, as for a table."),
  labels: z.record(z.string(), loose.text).default({})
    .describe("Captions for fields and for the values of `by`."),
  caption: loose.text.optional().describe("A line below the chart."),
  currency: loose.currency.optional().describe('Shows the numbers as money, such as "EUR".'),
  digits: loose.number(z.int().min(0).max(20)).optional().describe("The number of decimals."),
  unit: loose.text.optional().describe("A text after each number."),
  horizontal: loose.flag.optional().describe(
    "Whether bars lie. Default: they do for names, and stand for dates and numbers.",
  ),
  live: loose.flag.default(true).describe("Follows a collection's changes, which takes script."),
}, { type: "kind" });

export const schema = written.transform((config, context) => {
  const refuse = (key: string, message: string): void =>
    context.addIssue({ code: "custom", path: [key], message });
  const [by, period] = config.by?.split(/:(?=[^:]*$)/) ?? [];
  const kind = config.kind ?? (by ? "bar" : "figure");
  const measures = measuresOf(config);
  if (period !== undefined && !Object.hasOwn(PERIODS, period)) {
    refuse("by", `Found the period "${period}", wanted ${Object.keys(PERIODS).join(", ")}`);
  }
  if (kind !== "figure" && !by) refuse("kind", `Found "${kind}" without "by", a field to group by`);
  if (kind === "figure" && by) refuse("by", 'Found "by" in a figure, which shows one number');
  if (kind === "ring" && measures.length > 1) {
    refuse("kind", `Found a ring of ${measures.length} numbers for each group, wanted one`);
  }
  const sortable = [by, ...measures.map(({ name }) => name)];
  if (config.sort && !sortable.includes(config.sort.replace(/^-/, ""))) {
    refuse("sort", `Found "${config.sort}", wanted ${sortable.filter(Boolean).join(" or ")}`);
  }
  return { ...config, kind, by: by ?? "", period: period as Period | undefined, measures };
});

export type Config = z.output<typeof schema>;

function measuresOf(config: z.output<typeof written>): Measure[] {
  const asked = AGGREGATES.flatMap((aggregate) =>
    [...new Set(config[aggregate])].map((field) => ({ aggregate, field }))
  );
  const measures: Measure[] = asked.map(({ aggregate, field }) => {
    const isRepeated = asked.filter((other) => other.field === field).length > 1;
    return { aggregate, field, name: isRepeated ? `${field}_${aggregate}` : field };
  });
  const count: Measure = { aggregate: "count", field: "count", name: "count" };
  return config.count || !measures.length ? [...measures, count] : measures;
}

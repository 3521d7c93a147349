import { loose, z } from "topspin/module";
import { optionsSchema } from "./column_schema.ts";

/** Epoch times from here on are milliseconds: as seconds they would lie beyond the year 5000. */
const MILLISECONDS_FROM = 1e11;

const fieldSchema = loose.object({
  id: loose.name.describe("The query parameter, and the name in the session map."),
  label: loose.text.optional().describe("Its caption. Default: `id`."),
  type: loose.choice(["text", "select", "checkbox", "date"]).default("text")
    .describe("The kind of input."),
  defaultVal: z.union([z.string(), z.number(), z.boolean()]).optional()
    .describe("Its value at first. A date is `YYYY-MM-DD` or an epoch time."),
  options: optionsSchema.optional().describe("The choices of a `select`."),
  format: loose.text.optional().describe("How a date is sent. Default: `YYYY-MM-DD`."),
  descr: loose.text.optional().describe("A hint."),
}, { description: "descr" }).transform(({ defaultVal, ...field }) => {
  const { type, options = [] } = field;
  let initial = String(defaultVal ?? "");
  if (type === "checkbox") initial = String(initial.toLowerCase() === "true");
  if (type === "date" && /^\d{9,14}$/.test(initial)) {
    const time = Number(initial);
    initial = new Date(time < MILLISECONDS_FROM ? time * 1000 : time).toJSON().slice(0, 10);
  }
  if (type === "select") {
    const chosen = options.find(({ value }) => defaultVal !== undefined && `${value}` === initial);
    initial = String(
      (chosen ?? options.find(({ selected }) => selected) ?? options[0])?.value ?? "",
    );
  }
  return { ...field, label: field.label ?? field.id, initial };
});

/** They stand under `filter`, or at the root of a definition. */
export const filterShape = {
  dataReqParams: loose.list(fieldSchema).optional().describe("The filters."),
  dataReqParamsSrc: loose.choice(["Form", "SessionMap"]).optional()
    .describe("Where their values come from. Default: `Form`."),
  dataReqParamsBt: loose.text.optional().describe("The caption of the form's button."),
};

export const filterSchema = loose.object({
  ...filterShape,
  title: loose.text.optional().describe("The form's caption."),
});

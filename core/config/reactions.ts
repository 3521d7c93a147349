import * as z from "zod";
import { isValues } from "../data/values.ts";
import * as loose from "./loose.ts";

/** `{ "a": 1 }`, or PoNG's `[{ "name": "a", "value": 1 }]`. */
export const paramsSchema = z.union([
  z.array(loose.object({
    name: loose.name.describe("The parameter."),
    value: z.unknown().describe("Its value."),
  }))
    .transform((pairs) => Object.fromEntries(pairs.map(({ name, value }) => [name, value]))),
  loose.values,
], { error: 'Wanted an object, or a list of { "name", "value" }' });

/** A list of views. Each may be just its id. */
function receivers<Shape extends z.ZodRawShape>(shape: Shape) {
  const resId = loose.name.describe(
    'The id of a view, "this", or "*" for the other views on the same resource.',
  );
  return loose.list(z.preprocess(
    (item) => isValues(item) ? item : { resId: item },
    loose.object({ resId, ...shape }),
  ));
}

/** The keys that say what follows an action. Spread them into the action's schema. */
export const reactionsShape = {
  target: loose.name.optional().describe(
    'Where the reply goes: the id of a view, "modal", "modalstatus", "_parent" or "_blank".',
  ),
  navto: loose.name.optional().describe("A page to go to afterwards."),
  update: receivers({
    params: paramsSchema.optional().describe("What to pass, in place of the default."),
  }).optional().describe("Views to load again."),
  setData: receivers({
    dataDocSubPath: loose.name.optional().describe("The dotted path of the part to hand over."),
  }).optional().describe("Views to hand the reply to."),
};

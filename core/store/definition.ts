import * as z from "zod";
import * as loose from "../config/loose.ts";
import { didYouMean, isSlipFor } from "../config/suggest.ts";
import { isValues, valueAt } from "../data/values.ts";
import { pageShape } from "../described/page_keys.ts";
import { accessSchemaWith, ruleSchema } from "../site/access.ts";
import { below, type Complain, complainTo } from "./complain.ts";
import { describedKeys, type Description, resolveDescription, shorthand } from "./description.ts";
import { type Field, isSortable } from "./field.ts";
import { importOptionKeys } from "./import/options.ts";

export type { Filter } from "./description.ts";

const seedSchema = loose.object({
  file: loose.name.refine(
    (file) => /^[^./\\][^/\\]*$/.test(file),
    'Wanted the name of a file beside collection.json, such as "seed.csv"',
  ).describe("A JSON or CSV file beside `collection.json`."),
  ...importOptionKeys,
});

const rowsSchema = loose.object({
  where: loose.values.refine((where) => Object.keys(where).length, "Wanted at least one field")
    .describe('The values that a record must have, such as `{ "seller": "${user.id}" }`.'),
  except: loose.list(loose.name).default([]).describe("The roles that have every record."),
});

const historySchema = z.union([
  loose.flag,
  loose.object({
    days: loose.number(z.number().positive().max(100_000)).optional()
      .describe("How long changes and deleted records are kept. Default: for ever."),
    purge: ruleSchema.optional()
      .describe("Who may erase a deleted record for good. Default: whoever may write."),
  }),
], { error: 'Wanted true, false or an object such as { "days": 90 }' })
  .transform((history) => history === true ? {} : history || undefined);

const writtenSchema = loose.object({
  ...describedKeys,
  ...pageShape,
  access: accessSchemaWith({
    rows: rowsSchema.optional().describe("Which records a visitor has at all."),
  }).optional(),
  unique: z.array(z.array(loose.name, 'Wanted a list of fields: [["order", "product"]]').min(1))
    .default([]).describe("Sets of fields whose values no two rows may share."),
  history: historySchema.optional()
    .describe("Whether every change is recorded, and a delete can be undone."),
  seed: shorthand("file", seedSchema).optional().describe("The rows to start with."),
  dataURL: loose.name.transform((path) => path.replace(/^\/|\/$/g, ""))
    .refine(
      (path) => /^(?!pong-)[a-z\d][\w.-]*$/i.test(path),
      'Wanted one plain name such as "rows"',
    )
    .default("rows").describe("The name of the list below the collection's URL."),
  drop: loose.list(loose.name).default([])
    .describe("Fields that were removed, and whose stored values may be deleted."),
});

type Written = z.output<typeof writtenSchema>;

/** A `collection.json`, with its names resolved to fields. */
export interface Definition extends Description, Omit<Written, keyof Description | "unique"> {
  unique: Field[][];
}

/** `collection.json` */
export const collectionSchema: z.ZodType<Definition> = z.preprocess(refuseStrayRows, writtenSchema)
  .transform((written, ctx) => {
    const complain = complainTo(ctx);
    const description = resolveDescription(written, complain);
    written.fields.forEach(({ id }, index) => {
      if (!written.drop.includes(id)) return;
      complain(["fields", index, "id"], `Found "${id}" both here and in "drop", wanted it once`);
    });
    const unique = written.unique
      .map((ids, index) => uniqueSet(ids, description.fields, below(complain, "unique", index)));
    return { ...written, ...description, unique };
  });

/** An unknown key is only a warning, but to pass over this one would open every row to everyone. */
function refuseStrayRows(input: unknown, ctx: z.core.ParsePayload): unknown {
  for (const path of [[], ["access"]]) {
    const part = valueAt(input, path[0]);
    for (const [key, value] of Object.entries(isValues(part) ? part : {})) {
      const isRule = isValues(value) &&
        (isSlipFor(key, "rows") || key === "where" || "where" in value);
      if (!isRule || (path.length && key === "rows")) continue;
      const wanted = '"access": { "rows": { "where": … } }';
      complainTo(ctx)(
        [...path, key],
        `Found "${key}", which would guard nothing, wanted ${wanted}`,
      );
    }
  }
  return input;
}

/** Whether a new row without a key gets the next number. */
export function isNumbered({ key }: Pick<Description, "key">): boolean {
  return key.type === "integer" && !key.required;
}

function uniqueSet(ids: string[], fields: Field[], complain: Complain): Field[] {
  const known = fields.map(({ id }) => id);
  return [...new Set(ids)].flatMap((id) => {
    const field = fields[known.indexOf(id)];
    const path = [ids.indexOf(id)];
    if (!field) complain(path, `Found "${id}", wanted a field${didYouMean(id, known)}`);
    else if (!isSortable(field) || field.formula) {
      complain(path, `Found "${id}", but a list, file, formula or JSON value cannot be unique`);
    }
    return field ?? [];
  });
}

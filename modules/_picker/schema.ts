import { loose, pagingSchema, z } from "topspin/module";
import { COLLECTION_SEARCH, type ReferenceSource } from "../../islands/picker/source.ts";

const sourceSchema = loose.object({
  dataURL: loose.name.describe("The address of the list of records."),
  key: loose.name.default("id").describe("The field that holds a record's key."),
  title: loose.name.optional().describe(
    'What a record is called: a field, or a text such as "${first} ${last}".',
  ),
  search: loose.name.optional().describe(
    'The parameter by which the service searches; "_q" for a collection. ' +
      "Without it the whole list is loaded and filtered.",
  ),
  itemURL: loose.name.optional().describe(
    "The address of one record, with `${key}`. Default: `dataURL`, a slash and the key.",
  ),
  dataDocSubPath: loose.name.optional().describe("The dotted path of the list in the reply."),
  paging: pagingSchema.optional().describe("How the service pages, as for a table."),
});

function collectionNamed(name: string): ReferenceSource {
  const resource = name.includes("/") ? name.replace(/\/$/, "") : `svc/${name}`;
  return { dataURL: `${resource}/rows`, key: "id", search: COLLECTION_SEARCH };
}

/** The `to` of a reference in a form or table. */
export const referenceSchema: z.ZodType<ReferenceSource> = z.union(
  [sourceSchema, loose.name.transform(collectionNamed)],
  { error: 'Wanted the name of a collection, or an object with "dataURL"' },
).describe("The records to choose from: a collection's name, or where and how to find them.");

import { isValues, placeholdersIn } from "topspin/island";
import { defineModule, loose, type z } from "topspin/module";
import { fieldSchema } from "./field_schema.ts";
import { Fields, type Shown, toShow } from "./fields.tsx";
import { completeURL, fetchRecord, recordShape } from "./load.ts";

const relatedSchema = loose.object({
  id: loose.name.optional().describe("The id of its view."),
  title: loose.text.optional().describe("Its heading."),
  type: loose.name.default("pong-table").describe("The module that shows it."),
  resourceURL: loose.name.optional().describe("Its resource."),
  resourceParam: loose.values.optional().describe("Parameters for the module, such as `confURL`."),
  moduleConfig: loose.values.optional().describe("The module's definition, inline."),
});

const schema = loose.object({
  ...recordShape,
  fields: loose.list(fieldSchema).describe("What to show of the record."),
  related: loose.list(relatedSchema).default([])
    .describe("Views under the record, such as a table of the rows that refer to it."),
});

/** One record to read, above the tables that belong to it. */
export default defineModule<z.output<typeof schema>, Shown | undefined>({
  schema,
  definition: "views/record",
  rows(view) {
    const { recordURL = "", related } = view.config;
    // Only another page can bring a key that this one's query lacks.
    const staysEmpty = placeholdersIn(recordURL)
      .some((name) => name.startsWith("get.") && !view.lookup()(name));
    return staysEmpty ? [] : related.map((row) => ({ ...row, decor: "decor" }));
  },
  async load(view) {
    const { recordURL = view.resourceURL, dataDocSubPath, fields } = view.config;
    const handed = [view.inbox.setData?.data].flat()[0];
    if (isValues(handed)) return toShow(view, fields, handed);
    const url = completeURL(view, recordURL);
    if (!url) return undefined;
    const { record, liveURL } = await fetchRecord(view, url, dataDocSubPath);
    view.liveURL = liveURL;
    return toShow(view, fields, record);
  },
  View: ({ config, data }) => <Fields fields={config.fields} shown={data} />,
});

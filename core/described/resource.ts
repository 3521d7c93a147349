// `resource.json`: the fields and addresses of a resource that an upstream serves.

import * as z from "zod";
import * as loose from "../config/loose.ts";
import { pagingSchema } from "../config/paging.ts";
import { didYouMean } from "../config/suggest.ts";
import { accessSchema } from "../site/access.ts";
import { below, type Complain, complainTo } from "../store/complain.ts";
import { describedKeys, resolveDescription, shorthand } from "../store/description.ts";
import { type Field, FIELD_ALIASES, fieldShape, withDefaults } from "../store/field.ts";
import { isPagePlaceholder } from "../view/view.ts";
import { placeholdersIn } from "../wire/placeholders.ts";
import { pageShape } from "./page_keys.ts";

export interface ServedField extends Field {
  writeOnly?: boolean;
}

const ENDPOINTS = ["list", "read", "create", "change", "delete"] as const;
/** A parent travels in the page's query under its own name, beside these. */
const PAGE_PARAMETERS = ["layout", "id", "lang", "tabs"];

const fieldsSchema = loose.list(shorthand(
  "id",
  loose.object({
    ...fieldShape,
    readOnly: loose.flag.default(false).describe("Whether it is shown, and never sent."),
    writeOnly: loose.flag.optional().describe("Whether it is sent, and never shown."),
  }, FIELD_ALIASES)
    .transform((field): ServedField => ({ ...withDefaults(field), readOnly: field.readOnly })),
));

const addressShape = {
  URL: loose.name.describe("Its address from the site's base. `${field}` is a key or a parent."),
  dataDocSubPath: loose.name.optional().describe("The dotted path of the data in the reply."),
};

function writeShape(method: "POST" | "PATCH" | "DELETE") {
  return {
    ...addressShape,
    method: loose.choice(["GET", "POST", "PUT", "PATCH", "DELETE"]).default(method)
      .describe("The request's method."),
    dataEncoding: loose.choice(["JSON", "GETstyle"]).optional()
      .describe("`GETstyle` sends a form body in place of JSON."),
  };
}

function endpoint<Shape extends typeof addressShape>(shape: Shape) {
  return shorthand("URL", loose.object(shape, { url: "URL" }));
}

const rangeSchema = loose.object({
  is: loose.name.optional().describe("The parameter for an equal value."),
  min: loose.name.optional().describe("The parameter for the least value."),
  max: loose.name.optional().describe("The parameter for the greatest value."),
});

const listSchema = endpoint({
  ...addressShape,
  // The table gets it as it is written.
  paging: z.unknown().superRefine((paging, context) => {
    for (const issue of pagingSchema.safeParse(paging).error?.issues ?? []) {
      context.addIssue({ ...issue });
    }
  }).optional().describe("How the service pages and sorts, as for a table."),
  search: loose.name.optional().describe("The parameter that searches."),
  filters: z.record(z.string(), shorthand("is", rangeSchema)).default({})
    .describe("The parameters that narrow the list, by field."),
});

const operationSchema = endpoint({
  ...writeShape("POST"),
  id: loose.name.refine((id) => /^[\p{L}\p{N}_][\p{L}\p{N}_.-]*$/u.test(id), "Wanted a plain name")
    .describe("Its name, in the address of its page."),
  label: loose.text.optional().describe("The button's caption. Default: made from `id`."),
  descr: loose.text.optional().describe("What it does."),
  fields: fieldsSchema.default([]).describe("What it asks for. With any, it has a form."),
});

const writtenSchema = loose.object({
  label: describedKeys.label,
  title: describedKeys.title,
  key: describedKeys.key.describe("The field that identifies a record."),
  fields: fieldsSchema.describe("What a record holds. A name alone is a text field."),
  ...pageShape,
  access: accessSchema.optional(),
  list: listSchema.optional().describe("Where the records are listed."),
  read: endpoint(addressShape).optional().describe("Where one record is read."),
  create: endpoint(writeShape("POST")).optional().describe("Where a record is created."),
  change: endpoint(writeShape("PATCH")).optional().describe("Where a record is changed."),
  delete: endpoint(writeShape("DELETE")).optional().describe("Where a record is deleted."),
  operations: loose.list(operationSchema).default([]).describe("Further requests, as buttons."),
});

type Written = z.output<typeof writtenSchema>;
export type Endpoints = Pick<Written, (typeof ENDPOINTS)[number] | "operations">;
export type Operation = Written["operations"][number];

export const resourceSchema = writtenSchema.transform((written, context) => {
  const complain = complainTo(context);
  const declared = written.fields.find(({ id }) => id === written.key);
  const description = resolveDescription({ ...written, filters: [] }, complain);
  // Only a collection numbers its rows. Of a service's keys nothing is known.
  if (!declared) Object.assign(description.key, { type: "text", readOnly: true });
  const parents = parentsIn(written, description.fields, complain);
  return { ...written, ...description, parents };
});

export type Served = z.output<typeof resourceSchema>;

/** The fields, other than the key, that the addresses hold. */
function parentsIn(written: Written, fields: Field[], complain: Complain): Field[] {
  const ids = fields.map(({ id }) => id);
  const namesIn = (address: string | undefined, complain: Complain) =>
    placeholdersIn(address ?? "").filter((name) => {
      if (name === written.key || isPagePlaceholder(name)) return false;
      if (!ids.includes(name)) {
        complain([], `Found \${${name}}, wanted the key or a parent field${didYouMean(name, ids)}`);
      } else if (PAGE_PARAMETERS.includes(name)) {
        complain([], `Found \${${name}}, wanted another name for a parent: pages use this one`);
      }
      return true;
    });
  const names = [
    ...ENDPOINTS.flatMap((name) => namesIn(written[name]?.URL, below(complain, name))),
    ...written.operations.flatMap((operation, index) => {
      const asked = operation.fields.map(({ id }) => `\${${id}}`);
      const address = asked.reduce((rest, field) => rest.replaceAll(field, ""), operation.URL);
      return namesIn(address, below(complain, "operations", index, "URL"));
    }),
  ];
  for (const id of Object.keys(written.list?.filters ?? {}).filter((id) => !ids.includes(id))) {
    complain(["list", "filters", id], `Found "${id}", wanted a field${didYouMean(id, ids)}`);
  }
  return fields.filter(({ id }) => names.includes(id));
}

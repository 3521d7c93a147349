import { defineModule } from "topspin/module";
import { fieldsShown } from "./columns.ts";
import { stylesOf } from "./features.ts";
import { load } from "./load.ts";
import { tableSchema } from "./schema.ts";
import { submit } from "./submit.ts";

export { tableSchema };

/** A module that translates its own keys into `tableSchema` can spread this one. */
export default defineModule({
  schema: tableSchema,
  definition: "pong-table",
  island: "pong-table",
  texts: [
    ...["label", "option", "descr", "title", "emptyText"],
    ...["dataReqParamsBt", "actionName", "modalQuestion"],
  ],
  // A row may have fields that no column shows.
  placeholders: (config) => ({ names: [...fieldsShown(config), "key"], isOpen: true }),
  styles: stylesOf,
  load,
  submit,
});

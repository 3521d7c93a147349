import { defineModule, loose } from "topspin/module";
import { arrange } from "../pong-table/arrange.ts";
import table from "../pong-table/mod.ts";
import { actionSchema } from "../pong-table/button_schema.ts";
import { checked } from "../pong-table/consistency.ts";
import { columnSchema } from "../pong-table/schema.ts";
import { sourceShape } from "../pong-table/source_schema.ts";

const schema = loose.object({
  ...sourceShape,
  divs: loose.list(columnSchema).describe("The cells of each card."),
  actions: loose.list(actionSchema).optional().describe("Buttons that act on the selected cards."),
}).transform(({ divs, ...keys }, context) =>
  arrange(checked({ ...keys, cols: divs }, context), true)
);

/** A table whose rows are drawn as cards. */
export default defineModule({ ...table, schema, definition: "pong-list" });

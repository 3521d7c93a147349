import { loose, paramsSchema, reactionsShape, type z } from "topspin/module";

const REQUESTS = ["POST", "GET", "PUT", "PATCH", "DELETE", "DEL-POST"] as const;

const pressShape = {
  params: paramsSchema.optional()
    .describe("What to send in place of the row's id. `${column}` takes a value of the row."),
  modalQuestion: loose.text.optional().describe("A question to confirm first."),
  ...reactionsShape,
};

/** The keys of a column that say what its button does. */
export const buttonShape = {
  method: loose.choice([...REQUESTS, "UPDATE", "JS", "expand", "subTable"]).optional()
    .describe("What a button does. Default: `POST`."),
  URL: loose.name.optional().describe("The address of a button's request, or of a link."),
  confirm: loose.flag.optional()
    .describe("Asks before deleting, with the row's title and what goes with it."),
  js: loose.text.optional().describe("The script of `JS`. It sees `theRowData` and `theRowId`."),
  ...pressShape,
};

type Press = z.output<z.ZodObject<typeof buttonShape>>;

/** A picture's `action`, turned into the keys of a button. */
export const pictureActionSchema: z.ZodType<Press> = loose.object({
  method: loose.choice([...REQUESTS, "UPDATE", "JS"]).optional()
    .describe("What a click does. Default: `POST`."),
  actionURL: loose.text.optional()
    .describe("The address; for `JS` a script, in which `$column` is a value of the row."),
  ...pressShape,
}, { URL: "actionURL", setResponse: "setData" }).transform(({ actionURL, ...press }) =>
  press.method === "JS"
    ? { ...press, js: withRowValues(actionURL ?? "") }
    : { ...press, URL: actionURL?.trim() }
);

/** Values reach the script as data and never as source, so `'$id'` loses its quotes. */
function withRowValues(script: string): string {
  return script.replace(
    /(["']?)(?<![\w$])\$([\p{L}_][\p{L}\w]*)\1/gu,
    (_, _quote, column) => `theRowData["${column}"]`,
  );
}

export const actionSchema = loose.object({
  id: loose.name.optional().describe("Names the button's element."),
  actionName: loose.text.optional().describe("The button's caption. Default: `id`."),
  actionURL: loose.name.optional().describe("Where to send the selection."),
  method: loose.choice([...REQUESTS, "UPDATE", "SETDATA"]).default("POST")
    .describe("The request's method. `SETDATA` is no button, but the same as the root `setData`."),
  paramLstName: loose.name.default("param").describe("The name of the list of selected rows."),
  each: loose.flag.optional().describe("Sends one request for each row, in place of one list."),
  dataEncoding: loose.choice(["JSON", "GETstyle"]).optional()
    .describe("`GETstyle` sends a form body."),
  execute: loose.name.optional()
    .describe("The id of an element to click afterwards, other than an action of this table."),
  ...pressShape,
}, { setResponse: "setData" });

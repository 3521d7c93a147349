import { loose, reactionsShape, z } from "topspin/module";
import { ids, showIf } from "./field_schema.ts";

const METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE", "UPDATE"] as const;

export const actionSchema = loose.object({
  id: loose.name.optional().describe("Names it for `activate` and in its element's id."),
  actionName: loose.text.optional().describe("The button's caption."),
  name: loose.text.optional().describe("The caption of an `updateButton`."),
  method: loose.choice(METHODS).optional().describe("Default: POST. UPDATE makes no request."),
  actionURL: loose.name.optional()
    .describe("Where the request goes, with placeholders. Default: the view's resource."),
  dataEncoding: loose.choice(["JSON", "GETstyle"]).optional()
    .describe("GETstyle sends a form body in place of JSON."),
  send: loose.choice(["fields", "record", "changes"]).optional().describe(
    "What is sent of a loaded record: the form's fields (the default), all of it, or the changes.",
  ),
  ...reactionsShape,
  modalQuestion: loose.text.optional().describe("A question to confirm first, with placeholders."),
  confirm: loose.flag.optional()
    .describe("On a DELETE: asks a question that names the record and what goes with it."),
  successText: loose.text.optional().describe("What confirms a write. Default: Saved, or Deleted."),
  reset: loose.flag.optional()
    .describe("Empties the form after success. An action with nothing else does so at once."),
  validate: loose.flag.optional().describe("`false` lets it run while fields break their rules."),
  enabled: loose.flag.optional().describe("`false` disables it."),
  showIf,

  updateButton: reactionsShape.update.describe("Makes it a button that only updates these views."),
  onInit: z.union([loose.choice(["GET", "*"]), loose.values], {
    error: 'Wanted "GET", or an object of parameters',
  }).optional().describe("Loads the form at first: with these parameters, or GET for the page's."),
  onChange: ids.optional().describe("Runs it when one of these fields changes, or * for any."),
  onChangeDelay: loose.number(z.number().nonnegative().max(3600)).optional()
    .describe("The seconds to wait for further changes. Default: 1."),
  afterUpdate: z.union([loose.name, z.boolean()], { error: 'Wanted "*"' }).optional()
    .describe("* runs it whenever the form has been loaded."),
  link: loose.text.optional().describe("Makes it a link with this text."),
  linkURL: loose.name.optional().describe("The link's address, with placeholders."),
  getParams: ids.optional().describe("The fields whose values are added to the link."),
}, { setResponse: "setData" });

export type WrittenAction = z.output<typeof actionSchema>;

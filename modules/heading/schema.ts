import { loose, type z } from "topspin/module";
import { recordShape } from "../record/load.ts";

const name = loose.text.optional().describe("What `{name}` stands for in its text.");

const buttonSchema = loose.object({
  label: loose.text.describe("Its caption."),
  name,
  descr: loose.text.optional().describe("Its tool tip."),
  icon: loose.name.optional().describe("A Lucide icon's name."),
  primary: loose.flag.optional().describe("Draws it in the accent colour."),
  URL: loose.name.describe("Where it leads, or where its request goes. It takes placeholders."),
  method: loose.choice(["POST", "PUT", "PATCH", "DELETE"]).optional()
    .describe("The method of its request. Without one it is a link."),
  confirm: loose.flag.optional()
    .describe("Asks first. For a record of a collection, a DELETE says what goes with it."),
  navto: loose.name.optional().describe("The page to go to afterwards."),
}, { url: "URL" });

const crumbSchema = loose.object({
  label: loose.text.describe("Its words."),
  URL: loose.name.describe("Where it leads."),
}, { url: "URL" });

export const schema = loose.object({
  title: loose.text.describe("The heading. Placeholders are filled from the record and the page."),
  name,
  descr: loose.text.optional().describe("A line under it."),
  breadcrumb: loose.list(crumbSchema).default([]).describe("The pages above this one."),
  buttons: loose.list(buttonSchema).default([]).describe("Links and requests beside it."),
  ...recordShape,
  deletedURL: loose.name.optional()
    .describe("A collection's deleted records, to offer Undo after a delete that led here."),
});

export type Config = z.output<typeof schema>;
export type Button = Config["buttons"][number];

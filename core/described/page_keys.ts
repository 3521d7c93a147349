import * as loose from "../config/loose.ts";

/** How a described resource appears on its derived pages. */
export const pageShape = {
  singular: loose.text.optional().describe("What one record is called. Default: from `label`."),
  icon: loose.name.optional().describe("A Lucide icon's name, for the menu."),
  group: loose.text.optional().describe("Its heading in the menu. Default: the folder round it."),
  menu: loose.flag.optional().describe("`false` keeps it out of the menu."),
  columns: loose.list(loose.name).optional()
    .describe("The fields that its list shows at first. Default: the most telling ones."),
};

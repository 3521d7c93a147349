import * as z from "zod";
import * as loose from "../config/loose.ts";
import type { Values } from "../data/values.ts";
import { type Access, accessSchema } from "../site/access.ts";

const text = (description: string) => loose.text.optional().describe(description);
const name = (description: string) => loose.name.optional().describe(description);

const description = text("Read out by screen readers; not displayed.");
const forBackend = z.unknown().optional().describe(
  "Not needed: easy-web-app keeps it for its menus.",
);
const icon = name("A Lucide or jQuery UI icon name.");
const moduleConfig = loose.values.optional().describe("The module's definition, inline.");
const param = loose.values.default({}).describe("Parameters for the module.");

/** A CSS length. A bare number counts as pixels. */
const length = loose.name
  .refine((size) => /^[\w\s.%+*/(),-]*$/.test(size), 'Wanted a CSS length such as "40%" or "300px"')
  .transform((size) => /^[\d.]+$/.test(size) ? `${size}px` : size || undefined)
  .optional();

const linkSchema = loose.object({
  text: loose.text.describe("The link's words."),
  url: loose.name.describe("Where it leads."),
  target: name('The window to open it in, such as "_blank".'),
}, { pageURL: "url", pageUrl: "url" });

const barModuleSchema = loose.object({
  id: name("The id of the module's element."),
  type: loose.name.describe("The module."),
  param,
  moduleConfig,
  access: accessSchema.optional(),
});

const barShape = {
  description,
  linkList: loose.list(linkSchema).default([]).describe("Links."),
  modules: loose.list(barModuleSchema).default([]).describe("Modules, such as a menu."),
};

const headerSchema = loose.object({
  logoURL: name("A picture."),
  logoText: text("The site's name."),
  logo: loose.object({
    text: text("The site's name."),
    img: name("A picture."),
    url: name("Where the logo leads."),
  }).optional().describe("The logo, with a link of its own."),
  frameWarning: loose.flag.optional().describe("Not needed: no other site can frame a page."),
  embedNav: forBackend,
  ...barShape,
});

const footerSchema = loose.object({
  copyrightText: text("HTML. Empty leaves the box empty; absent gives a default notice."),
  ...barShape,
});

const actionSchema = loose.object({
  actionName: name('The button\'s name; "fullWidth" and "fullScreen" need no type.'),
  type: name("The module behind the button."),
  icon,
  description,
  param,
  moduleConfig,
}).refine(
  ({ type, actionName }) => type || actionName === "fullWidth" || actionName === "fullScreen",
  'Wanted a "type", or the actionName "fullWidth" or "fullScreen"',
);

const modalSchema = loose.object({
  modalName: loose.name.describe("The dialog shows `<resourceURL>/modal/<modalName>`."),
  label: text("The title of the button and the dialog."),
  description,
  icon,
  width: length.describe("The dialog's width."),
  height: length.describe("The dialog's height."),
});

const boxShape = {
  id: name("The id by which actions and style sheets name it."),
  title: text("The heading."),
  description,
  width: length.describe("A column's width."),
  height: length.describe("The height; content that does not fit scrolls."),
  decor: name('Draws a frame with a title bar. The value is a CSS class; "none" draws nothing.'),
  access: accessSchema.optional(),
  lazy: loose.flag.optional().describe("Beside `tabs`: a tab's views load when it first opens."),
  type: name("The module that shows the resource. Without one it is shown as HTML."),
  resourceURL: name("The resource."),
  resourceParam: param,
  moduleConfig,
  headerURL: name("HTML to show above the content."),
  footerURL: name("HTML to show below the content."),
  callback: text("A script to run once the view is there."),
  actions: loose.list(actionSchema).default([]).describe("Buttons in the title bar."),
  modal: loose.list(modalSchema).default([]).describe("Dialogs of HTML, each with its button."),
};

/** A row, a column or a tab, as written. */
export interface WrittenBox extends z.output<z.ZodObject<typeof boxShape>> {
  rows?: WrittenBox[];
  cols?: WrittenBox[];
  tabs?: WrittenBox[];
}

const boxes = (what: string) => loose.list(z.lazy(() => boxSchema)).optional().describe(what);

const boxSchema: z.ZodType<WrittenBox> = loose.object({
  ...boxShape,
  rows: boxes("Rows inside it."),
  cols: boxes("Columns inside it."),
  tabs: boxes("Tabs inside it."),
}, { rowId: "id", colId: "id", columnId: "id", tabId: "id" });

export const layoutSchema = loose.object({
  layout: loose.object({
    title: text("The page's title."),
    description,
    access: accessSchema.optional(),
    header: headerSchema.optional().describe("The bar at the top."),
    rows: loose.list(boxSchema).describe("The content, top to bottom."),
    footer: footerSchema.optional().describe("The bar at the bottom."),
    includeHeader: name("The layout whose header to use."),
    includeFooter: name("The layout whose footer to use."),
    includeJS: loose.list(loose.name).default([]).describe("Scripts to run before all else."),
    theme: name("Loads `css-custom/<theme>.css`, and becomes a class of the page."),
    decor: name("Overrides every view's `decor`."),
    page_width: length.describe("The width of the page."),
    page_name: name("Gives the page the class `page<name>`."),
    layoutId: name("A class for the header, the footer and every row and column."),
    version: name('"2" gives the element ids of PoNG\'s second page structure.'),
    navLabel: forBackend,
    navId: forBackend,
    navHTML: forBackend,
    info: forBackend,
  }, { pagename: "page_name" }).describe("The page."),
});

export type WrittenLayout = z.output<typeof layoutSchema>["layout"];
export type WrittenHeader = z.output<typeof headerSchema>;
export type WrittenFooter = z.output<typeof footerSchema>;
export type Link = z.output<typeof linkSchema>;

/** What a view, a frame button and a header module have in common. */
export interface WrittenModule {
  type?: string;
  description?: string;
  moduleConfig?: Values;
  access?: Access;
}

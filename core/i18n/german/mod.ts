import { COMMON } from "./common.ts";
import { FORM } from "./form.ts";
import { LOGIN } from "./login.ts";
import { PAGES } from "./pages.ts";
import { PONG } from "./pong.ts";
import { TABLE } from "./table.ts";
import { VALUES } from "./values.ts";
import { WIDGETS } from "./widgets.ts";

/** The built-in texts in German. A site's `i18n/DE.json` wins over them. */
export const GERMAN: Readonly<Record<string, string>> = {
  ...COMMON,
  ...FORM,
  ...LOGIN,
  ...PAGES,
  ...PONG,
  ...TABLE,
  ...VALUES,
  ...WIDGETS,
};

import { asText } from "../data/json.ts";
import { own, type Values } from "../data/values.ts";
import type { PageInfo } from "./page.ts";

/** A text in the page's language, with each `{name}` filled from `values`. */
export function translate(
  { texts }: Pick<PageInfo, "texts">,
  text: string,
  values?: Values,
): string {
  const translated = (texts && own(texts, text)) ?? text;
  return values ? translated.replace(/\{(\w+)\}/g, (_, name) => asText(values[name])) : translated;
}

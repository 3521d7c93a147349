import { isAbsolute, isValues, safeURL, type Values, type View } from "topspin/island";
import { rowURL } from "../state/row.ts";

/** An address from a row's data, which holds no placeholders and must not run a script. */
export function addressIn(view: View, value: unknown): string | undefined {
  const url = safeURL(isValues(value) ? value.url : value);
  return !url || isAbsolute(url) || /^[/#]/.test(url) ? url : `${view.page.info.base}/${url}`;
}

/** An author's address for a link. Values that lack a part of it have no link. */
export function linkTo(view: View, template?: string, values?: Values): string | undefined {
  try {
    return template && safeURL(rowURL(view, template, values));
  } catch {
    return undefined;
  }
}

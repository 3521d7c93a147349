import type { JsonSource } from "../core/config/source.ts";
import { stringifyJson } from "../core/data/json.ts";
import { valueAt } from "../core/data/values.ts";
import { writtenVisibleTo } from "../core/layout/visible.ts";
import { FILE_HEADER } from "../core/wire/headers.ts";
import { type PortalContext, refuse } from "./context.ts";

/** A layout as a reply, without what this visitor may not see. */
export function servedLayout(c: PortalContext, { file, value }: JsonSource): Response {
  // Its access rules cannot be read either, so none of it is shown.
  if (value === undefined) {
    return refuse(c, 500, "This layout is not valid JSON, or is too large or too deep");
  }
  const visible = writtenVisibleTo(c.get("user"), value);
  if (visible === undefined || (valueAt(value, "layout") && !valueAt(visible, "layout"))) {
    return refuse(c, c.get("user") ? 403 : 401, "You are not allowed to see this page");
  }
  return c.body(stringifyJson(visible), 200, {
    "content-type": "application/json",
    "cache-control": "private, no-cache",
    [FILE_HEADER]: encodeURI(file),
  });
}

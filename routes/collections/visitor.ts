import type { Visitor } from "../../core/store/model/permissions.ts";
import { pathOf } from "../../core/store/read/records.ts";
import { mayUse, type PortalContext } from "../context.ts";

/** The request's visitor, with the rights that they would have in each collection's own API. */
export function visitorOf(c: PortalContext): Visitor {
  return {
    user: c.get("user"),
    may: (action, model) => mayUse(c, action, model.definition.access, pathOf(model)),
  };
}

import { mayRead, mayWrite } from "../../core/layout/visible.ts";
import { allows } from "../../core/site/access.ts";
import type { Visitor } from "../../core/store/model/permissions.ts";
import { pathOf } from "../../core/store/read/records.ts";
import type { PortalContext } from "../context.ts";

/** The request's visitor, with the rights that they would have in each collection's own API. */
export function visitorOf(c: PortalContext): Visitor {
  const [user, rules] = [c.get("user"), c.get("resourceRules")];
  return {
    user,
    may(action, model) {
      const { access } = model.definition;
      if (access) return allows(access[action], user);
      const may = action === "read" ? mayRead : mayWrite;
      return rules?.usesOf(pathOf(model))?.some((use) => may(use, user)) ?? true;
    },
  };
}

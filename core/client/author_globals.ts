import "../island.ts";
import type { Values } from "../data/values.ts";
import { joinFeedback } from "../pong/feedback.ts";
import type { Page } from "../view/page.ts";
import { View } from "../view/view.ts";

/** The functions that an author's script may call, under the names that PoNG gave them. */
export function offerGlobals(page: Page): void {
  joinFeedback(page.hub);
  const view = new View(page, "", "");
  const updateModuleData = (id: string, params?: Values) => view.update(id, params);
  Object.assign(globalThis, {
    updateModuleData,
    udateModuleData: updateModuleData,
    setModuleData: (id: string, data: unknown, subPath?: string) => view.setData(id, data, subPath),
    sessionInfo: new Proxy({}, {
      get: (_, name) => page.session.get(String(name)),
      set(_, name, value) {
        page.session.set(String(name), value);
        return true;
      },
    }),
  });
}

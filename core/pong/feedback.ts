import type { Hub, Notice } from "../hub/hub.ts";
import type { EventGlobals, PongEvent } from "./events.ts";

/** Joins the channel `feedback` and the page's status lines, so that each hears the other once. */
export function joinFeedback(hub: Hub): void {
  const page = globalThis as unknown as EventGlobals;
  const passed = new WeakSet<Notice | PongEvent>();
  const show = (event: PongEvent) => {
    if (passed.has(event) || event.text === undefined) return;
    const notice = { text: String(event.text) };
    passed.add(notice);
    hub.notify(notice);
  };
  page.earlyFeedback?.forEach(show);
  delete page.earlyFeedback;
  page.subscribeEvent("feedback", show);
  hub.notices.subscribe((notices) => {
    for (const notice of notices.filter((notice) => !passed.has(notice))) {
      const event = { text: notice.text };
      passed.add(notice).add(event);
      page.publishEvent("feedback", event);
    }
  });
}

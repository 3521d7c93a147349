// The browser's entry point: finds the views that the server rendered and brings them to life.

import { parseExactJson } from "../island.ts";
import type { PageBoot } from "../view/boot.ts";
import { Frame } from "./frame.tsx";
import { createBrowserPage } from "./page.ts";

// No `await` at the top: islands import the chunk that this ends up in, and would wait for ever.
start();

async function start(): Promise<void> {
  const boot = parseExactJson(
    document.querySelector("script[data-topspin]")!.textContent,
  ) as PageBoot;
  const frames = new Map<string, Frame>();
  const page = await createBrowserPage(boot, (id, error) => frames.get(id)?.crash(error));

  if (boot.hasScripts) (await import("./author_globals.ts")).offerGlobals(page);
  page.hub.dispatch(boot.effects);

  const views = new Map(boot.views.map((view) => [view.id, view]));
  for (const element of document.querySelectorAll<HTMLElement>("[data-view]")) {
    const view = views.get(element.dataset.view!);
    if (view) frames.set(view.id, new Frame(page, element, view));
  }
  await Promise.all([
    ...[...frames.values()].map((frame) => frame.start()),
    document.querySelector("[data-tabs]") &&
    import("./tabs.ts").then(({ switchTabsInPlace }) => switchTabsInPlace(page)),
  ]);
  document.documentElement.dataset.ready = "";
}

// A browser prints what is in the document and waits for no request, so a table that draws only a
// window of its rows keeps the others at hand.

import { options } from "preact";
import type { Values } from "topspin/island";
import type { Page } from "../data.ts";
import type { Table } from "../state/table.ts";

/** A longer table prints its window, and says which rows those are. */
const MAX_PRINTED_ROWS = 5000;

/** Draws all rows while the page is printed, until `signal` aborts. The result tells if it is. */
export function printAllRows(table: Table, signal: AbortSignal): () => boolean {
  let all: Values[] | undefined;
  let onScreen: Page | undefined;

  const stopFetching = table.page.subscribe(async (page) => {
    if (onScreen) return;
    const rows = page.total! > MAX_PRINTED_ROWS
      ? undefined
      : await table.source.allRows(table.query).catch(() => undefined);
    if (table.page.peek() === page) all = rows;
  });

  function start(): void {
    if (onScreen || !all) return;
    onScreen = table.page.peek();
    // Under `print()` nothing that Preact puts off would run in time.
    const { debounceRendering } = options;
    const renders: (() => void)[] = [];
    options.debounceRendering = (render) => renders.push(render);
    table.page.value = { ...onScreen, rows: all, offset: 0 };
    options.debounceRendering = debounceRendering;
    for (const render of renders) render();
  }

  function end(): void {
    if (onScreen && table.page.peek().rows === all) table.page.value = onScreen;
    onScreen = undefined;
  }

  const media = matchMedia("print");
  media.addEventListener("change", () => media.matches ? start() : end(), { signal });
  addEventListener("beforeprint", start, { signal });
  addEventListener("afterprint", end, { signal });
  signal.addEventListener("abort", stopFetching);
  return () => Boolean(onScreen);
}

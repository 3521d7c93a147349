// A long table draws only a window of its rows. Room above and below stands in for the others.

import type { Table } from "../state/table.ts";
import { printAllRows } from "./print.ts";

/** The window moves by this many rows, and keeps as many above the first one in sight. */
const STEP = 10;
/** Browsers make nothing much taller. Beyond it, a pixel scrolled stands for more than a pixel. */
const MAX_PIXELS = 15_000_000;

/** The result stops it. */
export function followScroll(table: Table, scroller: HTMLElement): () => void {
  const body = scroller.querySelector("tbody")!;
  const listening = new AbortController();
  const { signal } = listening;
  const isPrinting = printAllRows(table, signal);
  let rowHeight = 0;

  function place(): void {
    if (isPrinting()) return;
    const { offset, rows, total = 0 } = table.page.peek();
    // Every row is as high as the first. A table in a closed tab has no height yet.
    rowHeight = body.rows[0]?.offsetHeight ? body.rows[0].getBoundingClientRect().height : 0;
    if (!rowHeight) return;
    const { scrollTop, clientHeight } = scroller;
    const height = Math.min(total * rowHeight, MAX_PIXELS);
    const share = Math.min(scrollTop / Math.max(height - clientHeight, 1), 1);
    const skipped = (total * rowHeight - height) * share;
    const room = height - rows.length * rowHeight;
    const above = Math.max(Math.min(offset * rowHeight - skipped, room), 0);
    scroller.style.setProperty("--above", `${above}px`);
    scroller.style.setProperty("--below", `${room - above}px`);
    const first = Math.floor((scrollTop + skipped) / rowHeight / STEP - 1) * STEP;
    table.scrolledTo.value = Math.max(Math.min(first, total - table.query.limit), 0);
  }

  function onScroll(): void {
    // A cell that is being edited holds the window still, so leaving it behind saves it.
    const editor = scroller.querySelector<HTMLElement>(".editmarker + :focus");
    const [box, sight] = [editor?.getBoundingClientRect(), scroller.getBoundingClientRect()];
    if (box && (box.bottom < sight.top || box.top > sight.bottom)) editor!.blur();
    place();
  }

  // A link that was made without JavaScript may name a later page.
  const { offset } = table.page.peek();
  place();
  if (offset) scroller.scrollTop = offset * rowHeight;

  let asked: string | undefined;
  const stopRewinding = table.view.page.search.subscribe(() => {
    const state = JSON.stringify(table.view.state);
    if (asked !== undefined && asked !== state) table.scrolledTo.value = scroller.scrollTop = 0;
    asked = state;
  });
  const stopFollowing = table.scrolledTo.subscribe((to) => {
    if (to === undefined && rowHeight) scroller.scrollTop = 0;
  });
  // Both report before the next paint, so rows and room never show out of step.
  const rowChanges = new MutationObserver(place);
  const sizeChanges = new ResizeObserver(place);
  rowChanges.observe(body, { childList: true });
  sizeChanges.observe(scroller);
  scroller.addEventListener("scroll", onScroll, { signal, passive: true });
  scroller.addEventListener("pointerenter", () => table.prefetch(), { signal });
  return () => {
    listening.abort();
    rowChanges.disconnect();
    sizeChanges.disconnect();
    stopRewinding();
    stopFollowing();
    table.scrolledTo.value = undefined;
  };
}

import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

const MARGIN = 8;

/** Floats at its parent, in the top layer, where no scrolling box can clip it. */
export function Popup({ children }: { children: ComponentChildren }): VNode {
  const ref = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const popup = ref.current!;
    const place = (): void => placeAt(popup, popup.parentElement!.getBoundingClientRect());
    const listening = new AbortController();
    for (const type of ["scroll", "resize"]) {
      addEventListener(type, place, { capture: true, signal: listening.signal });
    }
    popup.togglePopover(true);
    place();
    return () => listening.abort();
  });
  return (
    // The focus stays in the text box, and a label round the picker does not click it again.
    <span class="picker-popup" popover="manual" ref={ref} onMouseDown={prevent} onClick={prevent}>
      {children}
    </span>
  );
}

const prevent = (event: Event): void => event.preventDefault();

function placeAt(popup: HTMLElement, { top, bottom, left, width }: DOMRect): void {
  const { clientWidth, clientHeight } = document.documentElement;
  const below = clientHeight - bottom;
  const isAbove = below < 240 && top > below;
  const { style } = popup;
  style.setProperty("--anchor-width", `${width}px`);
  style.setProperty("--room", `${(isAbove ? top : below) - 2 * MARGIN}px`);
  style.top = isAbove ? "auto" : `${bottom}px`;
  style.bottom = isAbove ? `${clientHeight - top}px` : "auto";
  style.left = `${Math.max(0, Math.min(left, clientWidth - popup.offsetWidth - MARGIN))}px`;
}

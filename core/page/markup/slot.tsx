import type { VNode } from "preact";
import type { Slot } from "../../layout/tree.ts";
import { classes, useRenderedPage } from "./context.ts";

interface SlotProps {
  slot: Slot;
  class?: string;
  /** Lets the keyboard reach content that may scroll. */
  scrolls?: boolean;
}

/** The element that holds a module's markup, named as PoNG's style sheets expect. */
export function SlotContent({ slot, scrolls, ...attributes }: SlotProps): VNode {
  const { views, pieces } = useRenderedPage();
  const isInBar = slot.place === "header" || slot.place === "footer";
  return (
    <div
      id={isInBar ? slot.id : `${slot.id}Content`}
      class={classes(attributes.class, slot.type ?? "htmldiv")}
      data-view={slot.id}
      aria-description={isInBar ? slot.description : undefined}
      tabindex={scrolls ? 0 : undefined}
      dangerouslySetInnerHTML={{ __html: pieces.hold(views.get(slot.id)!.html) }}
    />
  );
}

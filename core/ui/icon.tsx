import type { IconNode } from "lucide";
import { h, type VNode } from "preact";

/** One of Lucide's icons, as decoration: what it means must also be said in words. */
export function Icon({ of }: { of: IconNode }): VNode {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      {of.map(([tag, attributes]) => h(tag, attributes as object))}
    </svg>
  );
}

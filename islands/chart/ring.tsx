import type { VNode } from "preact";

export interface Slice {
  size: number;
  colour: string;
  /** Its tool tip. */
  title?: string;
}

/** Slices of `whole`, clockwise from the top. Its numbers must also be given in words. */
export function Ring({ slices, whole }: { slices: Slice[]; whole: number }): VNode {
  let start = 0;
  return (
    <svg class="plot-ring" viewBox="-200 -200 400 400" aria-hidden="true">
      <circle r="150" style={{ stroke: "var(--line)" }} />
      {slices.map(({ size, colour, title }, index) => (
        <circle
          key={index}
          r="150"
          pathLength={whole}
          stroke-dasharray={`${size} ${whole}`}
          stroke-dashoffset={size - (start += size)}
          style={{ stroke: colour }}
        >
          {title && <title>{title}</title>}
        </circle>
      ))}
    </svg>
  );
}

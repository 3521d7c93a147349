import type { VNode } from "preact";

interface LegendProps {
  entries: { name: string; colour: string }[];
  title?: string;
}

export function Legend({ entries, title }: LegendProps): VNode {
  return (
    <span class="legend">
      {title && <b>{title}</b>}
      {entries.map(({ name, colour }, index) => (
        <span key={index} class="plot-key" style={{ "--colour": colour }}>{name}</span>
      ))}
    </span>
  );
}

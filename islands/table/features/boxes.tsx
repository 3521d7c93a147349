import type { VNode } from "preact";
import { cell } from "../components/cell.tsx";
import type { RowProps } from "../components/feature.ts";
import { shownColumns } from "../components/slots.tsx";
import type { Column } from "../config.ts";

/** Cells that stand in boxes of their own, as on a card. */
export function boxes(props: RowProps, columns: Column[]): VNode[] {
  return shownColumns(props, columns).map((column) => (
    <div
      key={column.key}
      class={`pongListCell pongListValCell pongListCell${column.slug} is-${column.cellType}`}
      style={column.width && { flex: `0 1 ${column.width}` }}
    >
      {cell({ ...props, column })}
    </div>
  ));
}

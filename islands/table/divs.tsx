import type { VNode } from "preact";
import type { Column } from "../../modules/pong-table/config.ts";
import { cell, type CellProps } from "./shared.ts";

/** Cells that stand in boxes of their own, as on a card. */
export function divs(props: Omit<CellProps, "column">, columns: Column[]): VNode[] {
  return columns.map((column) => (
    <div
      key={column.key}
      class={`pongListCell pongListValCell pongListCell${column.slug} is-${column.cellType}`}
      style={column.width && { flex: `0 1 ${column.width}` }}
    >
      {cell({ ...props, column })}
    </div>
  ));
}

import { h, type VNode } from "preact";
import type { Column } from "../config.ts";
import { maySend } from "../state/access.ts";
import type { CellType, Slots, TableProps } from "./feature.ts";

/** What the features put in a place. */
export function slot<Name extends keyof Slots>(name: Name, props: Slots[Name]): VNode[] {
  return props.features.flatMap(({ slots }) => slots?.[name] ? h(slots[name], props) as VNode : []);
}

export function cellTypeOf({ features }: TableProps, { cellType }: Column): CellType | undefined {
  return features.map(({ cells }) => cells?.[cellType]).find(Boolean);
}

/** Those of the columns that this visitor gets. */
export function shownColumns(
  { table, features }: TableProps,
  columns = table.config.cols,
): Column[] {
  return columns.filter((column) =>
    (column.cellType !== "button" || maySend(table, column)) &&
    features.every(({ shows }) => shows?.(table, column) ?? true)
  );
}

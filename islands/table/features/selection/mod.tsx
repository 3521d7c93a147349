import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { stringifyJson } from "topspin/island";
import type { CellProps, Feature, FeatureContext, TableProps } from "../../components/feature.ts";
import type { Column } from "../../config.ts";
import { pick, titleOf } from "../../state/row.ts";
import type { Table } from "../../state/table.ts";
import { BulkButtons, loadDialog } from "../bulk/buttons.tsx";
import { Actions, offers } from "./actions.tsx";
import { isSelected, select } from "./state.ts";

export default async function selection({ config, data }: FeatureContext): Promise<Feature> {
  const Dialog = data?.changing && await loadDialog();
  const Bar = (props: TableProps) => (
    <>
      <Actions {...props} />
      {config.bulk && <BulkButtons {...props} Dialog={Dialog} />}
    </>
  );
  const selector = { show: (props: CellProps) => <Selector {...props} />, Heading: SelectAll };
  return { cells: { selector }, shows, slots: { Bar } };
}

/** There is no point in selecting rows that one can do nothing with. */
function shows(table: Table, { cellType }: Column): boolean {
  const { page, config: { actions = [] } } = table;
  return cellType !== "selector" || !page.value.isReadOnly ||
    actions.some((action) => offers(table, action));
}

function Selector({ table, row }: CellProps): VNode {
  const { view, config } = table;
  const box = useRef<HTMLInputElement>(null);
  // It may have been ticked before hydration.
  useLayoutEffect(() => void (box.current!.checked && select(table, [row], true)), []);
  return (
    <input
      ref={box}
      type="checkbox"
      form={`${table.id}Post`}
      name="row"
      value={stringifyJson(pick(row, config.selectionNeeds ?? config.rowId))}
      autocomplete="off"
      aria-label={view.t("Select {name}", { name: titleOf(view, config, row) })}
      checked={isSelected(table, row)}
      onChange={({ currentTarget }) => select(table, [row], currentTarget.checked)}
    />
  );
}

function SelectAll({ table }: TableProps): VNode {
  const { rows } = table.page.value;
  const count = rows.filter((row) => isSelected(table, row)).length;
  return (
    <input
      type="checkbox"
      aria-label={table.view.t("Select the rows shown")}
      disabled={!table.isAwake.value}
      checked={count > 0 && count === rows.length}
      ref={(box) => void (box && (box.indeterminate = count > 0 && count < rows.length))}
      onChange={({ currentTarget }) => select(table, rows, currentTarget.checked)}
    />
  );
}

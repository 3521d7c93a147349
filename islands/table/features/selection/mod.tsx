import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { stringifyJson, Text } from "topspin/island";
import type { CellProps, Feature, FeatureContext, TableProps } from "../../components/feature.ts";
import type { Action, Column } from "../../config.ts";
import { maySend } from "../../state/access.ts";
import { loadWrites } from "../../state/load_writes.ts";
import { pick, titleOf } from "../../state/row.ts";
import type { Table } from "../../state/table.ts";
import { BulkButtons, loadDialog } from "../bulk/buttons.tsx";
import { dropRowsThatLeave, isSelected, select, selectedRows, selectionOf } from "./state.ts";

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

function offers(table: Table, { method, actionURL }: Action): boolean {
  return !actionURL || maySend(table, { method, URL: actionURL });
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

function Actions({ table }: TableProps): VNode | undefined {
  const { id, view, config: { actions = [], bulk } } = table;
  const isBusy = useSignal(false);
  const count = selectionOf(table).value.size;
  useLayoutEffect(() => dropRowsThatLeave(table), []);
  if (!actions.length && !bulk) return;

  async function run(event: Event, action: Action): Promise<void> {
    event.preventDefault();
    if (isBusy.value) return;
    isBusy.value = true;
    let hasSent = false;
    const hasWorked = await table.attempt(async () => {
      const { runAction } = await import("./run_action.ts");
      const isDone = await runAction(table, action, selectedRows(table), (sent) => {
        hasSent = true;
        select(table, sent, false);
      });
      // The table's own actions are still busy, so none can set itself off for ever.
      if (isDone && action.execute) document.getElementById(action.execute)?.click();
    });
    if (hasSent && (!hasWorked || (await loadWrites()).reloadsAfter(view, action))) {
      await table.reload();
    }
    isBusy.value = false;
  }

  return (
    <>
      {actions.map((action, index) =>
        offers(table, action) && (
          <button
            key={index}
            type="submit"
            form={`${id}Post`}
            name={`action${index}`}
            id={`${id}Bt${action.id ?? index}`}
            class="pong-table-action"
            aria-disabled={isBusy.value || undefined}
            onClick={(event) => run(event, action)}
          >
            <Text text={action.actionName ?? action.id ?? view.t("OK")} />
          </button>
        )
      )}
      <span class="selection-count" role="status">
        {count > 0 && view.t("{count} selected", { count })}
      </span>
      {count > 0 && (
        <button type="button" onClick={() => selectionOf(table).value = new Map()}>
          {view.t("Clear")}
        </button>
      )}
    </>
  );
}

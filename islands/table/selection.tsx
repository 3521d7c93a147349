import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { stringifyJson, Text, type Values } from "topspin/island";
import type { Action } from "../../modules/pong-table/config.ts";
import { type CellProps, keyOf, pick, reloadsAfter, type Table } from "./shared.ts";
import { runAction } from "./run_action.ts";

function selectionKey({ config }: Table, row: Values): string {
  return keyOf(config, row) ?? stringifyJson(row);
}

function select(table: Table, rows: Values[], isSelected: boolean): void {
  const selected = new Map(table.selected.peek());
  for (const row of rows) {
    if (isSelected) selected.set(selectionKey(table, row), row);
    else selected.delete(selectionKey(table, row));
  }
  table.selected.value = selected;
}

export function Selector({ table, row }: CellProps): VNode {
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
      aria-label={view.t("Select {name}", { name: table.nameOf(row) })}
      checked={table.selected.value.has(selectionKey(table, row))}
      onChange={({ currentTarget }) => select(table, [row], currentTarget.checked)}
    />
  );
}

export function SelectAll({ table }: { table: Table }): VNode {
  const { rows } = table.page.value;
  const count = rows.filter((row) => table.selected.value.has(selectionKey(table, row))).length;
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

export function Actions({ table }: { table: Table }): VNode {
  const { id, view, config } = table;
  const isBusy = useSignal(false);
  const count = table.selected.value.size;

  // Nobody expects an action to reach rows that a filter has since hidden.
  const query = table.page.value.rows.length ? table.query : undefined;
  const lastQuery = useRef(query);
  useLayoutEffect(() => {
    if (lastQuery.current !== query) table.selected.value = new Map();
    lastQuery.current = query;
  }, [query]);

  async function run(event: Event, action: Action): Promise<void> {
    event.preventDefault();
    if (isBusy.value) return;
    isBusy.value = true;
    const shown = new Map(table.page.value.rows.map((row) => [selectionKey(table, row), row]));
    const rows = [...table.selected.value].map(([key, row]) => shown.get(key) ?? row);
    let hasSent = false;
    await table.attempt(async () => {
      const isDone = await runAction(view, config, action, rows, (sent) => {
        hasSent = true;
        select(table, sent, false);
      });
      // The table's own actions are still busy, so none can set itself off for ever.
      if (isDone && action.execute) document.getElementById(action.execute)?.click();
    });
    if (hasSent && (reloadsAfter(view, action) || table.problem.value)) await table.reload();
    isBusy.value = false;
  }

  return (
    <>
      {config.actions!.map((action, index) => (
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
      ))}
      <span role="status">{count > 0 && view.t("{count} selected", { count })}</span>
      {count > 0 && (
        <button type="button" onClick={() => table.selected.value = new Map()}>
          {view.t("Clear")}
        </button>
      )}
    </>
  );
}

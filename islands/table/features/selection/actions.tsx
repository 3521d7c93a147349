// The definition's own buttons for the selected rows.

import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { Text } from "topspin/island";
import type { TableProps } from "../../components/feature.ts";
import type { Action } from "../../config.ts";
import { maySend } from "../../state/access.ts";
import { loadWrites } from "../../state/load_writes.ts";
import type { Table } from "../../state/table.ts";
import { dropRowsThatLeave, select, selectedRows, selectionOf } from "./state.ts";

export function offers(table: Table, { method, actionURL }: Action): boolean {
  return !actionURL || maySend(table, { method, URL: actionURL });
}

export function Actions({ table }: TableProps): VNode | undefined {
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

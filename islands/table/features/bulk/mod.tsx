// The buttons that change or delete the selected rows.

import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { Failure, type Values } from "topspin/island";
import type { Feature, TableProps } from "../../components/feature.ts";
import { NO_ENTRIES } from "../entry/read.ts";
import { select, selectedRows, selectionOf } from "../selection/state.ts";
import { ChangeDialog } from "./change_dialog.tsx";

export default { slots: { Bar: BulkButtons } } satisfies Feature;

function BulkButtons(props: TableProps): VNode | undefined {
  const { table } = props;
  const { id, view, config: { bulk } } = table;
  const changing = useSignal(table.data.changing);
  const isBusy = useSignal(false);
  if (table.page.value.isReadOnly) return;

  function button(name: string, work: (rows: Values[]) => unknown): object {
    async function onClick(event: Event): Promise<void> {
      event.preventDefault();
      if (isBusy.value) return;
      isBusy.value = true;
      await table.attempt(async () => {
        const rows = await selectedRows(table);
        if (!rows.length) throw new Failure(view.t("Select a row first"));
        await work(rows);
      });
      isBusy.value = false;
    }
    return { type: "submit", form: `${id}Post`, name, "aria-disabled": isBusy.value, onClick };
  }

  async function remove(rows: Values[]): Promise<void> {
    const deleted = await (await import("./run.ts")).deleteRows(table, rows);
    if (!deleted) return;
    select(table, deleted, false);
    await table.reload();
  }

  return (
    <>
      <span class={`bulk-buttons${selectionOf(table).value.size ? " has-rows" : ""}`}>
        {bulk!.change.length > 0 && (
          <button {...button("change", (rows) => changing.value = { ...NO_ENTRIES, rows })}>
            {view.t("Change selected")}
          </button>
        )}
        {bulk!.delete !== undefined && (
          <button class="danger" {...button("delete", remove)}>{view.t("Delete selected")}</button>
        )}
      </span>
      {changing.value && (
        <ChangeDialog
          {...props}
          changing={changing.value}
          onClose={() => changing.value = undefined}
        />
      )}
    </>
  );
}

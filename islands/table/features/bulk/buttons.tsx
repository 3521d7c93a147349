// The buttons that change or delete the selected rows.

import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { Failure, type Values } from "topspin/island";
import type { TableProps } from "../../components/feature.ts";
import { select, selectedRows, selectionOf } from "../selection/state.ts";
import type { ChangeDialog } from "./change_dialog.tsx";

/** The dialog is loaded when it opens, which without JavaScript is on the server. */
export const loadDialog = async () => (await import("./change_dialog.tsx")).ChangeDialog;

export function BulkButtons(
  { Dialog, ...props }: TableProps & { Dialog?: typeof ChangeDialog },
): VNode | undefined {
  const { table } = props;
  const { id, view, config: { bulk } } = table;
  const dialog = useSignal(Dialog && { Dialog, changing: table.data.changing! });
  const isBusy = useSignal(false);
  if (table.page.value.isReadOnly) return;

  function button(name: string, work: (rows: Values[]) => unknown): object {
    async function onClick(event: Event): Promise<void> {
      event.preventDefault();
      if (isBusy.value) return;
      isBusy.value = true;
      await table.attempt(async () => {
        const rows = selectedRows(table);
        if (!rows.length) throw new Failure(view.t("Select a row first"));
        await work(rows);
      });
      isBusy.value = false;
    }
    return { type: "submit", form: `${id}Post`, name, "aria-disabled": isBusy.value, onClick };
  }

  async function change(rows: Values[]): Promise<void> {
    dialog.value = { Dialog: await loadDialog(), changing: { texts: {}, errors: {}, rows } };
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
          <button {...button("change", change)}>
            {view.t("Change selected")}
          </button>
        )}
        {bulk!.delete !== undefined && (
          <button class="danger" {...button("delete", remove)}>{view.t("Delete selected")}</button>
        )}
      </span>
      {dialog.value && (
        <dialog.value.Dialog
          {...props}
          changing={dialog.value.changing}
          onClose={() => dialog.value = undefined}
        />
      )}
    </>
  );
}

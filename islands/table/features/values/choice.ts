import { useSignal } from "@preact/signals";
import { valueAt } from "topspin/island";
import type { CellProps } from "../../components/feature.ts";
import { loadWrites } from "../../state/load_writes.ts";
import { titleOf } from "../../state/row.ts";
import type { Edit } from "../../state/save.ts";

/** The value to show, which is the latest choice while that is on its way, and a way to choose. */
export function useChoice(
  { table, column: { id }, row }: CellProps,
): [value: unknown, choose: (edit: Edit, text: string) => Promise<void>] {
  const pending = useSignal<{ value: unknown } | undefined>(undefined);
  const saved = valueAt(row, id);

  async function choose(edit: Edit, text: string): Promise<void> {
    const choice = pending.value = { value: edit(saved) };
    await table.attempt(async () =>
      (await loadWrites()).saveCell(table, row, { field: id, text, edit })
    );
    if (pending.peek() === choice) pending.value = undefined;
  }
  return [pending.value ? pending.value.value : saved, choose];
}

/** The name of a control that stands in a cell. */
export function controlName({ table: { view, config }, column, row }: CellProps): string {
  return `${column.label || column.id}: ${titleOf(view, config, row)}`;
}

import { useSignal } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { asText, Icon, stringifyJson, Text, valueAt } from "topspin/island";
import { loadWrites } from "../state/load_writes.ts";
import { pick, titleOf } from "../state/row.ts";
import type { CellProps } from "./feature.ts";

/** Without JavaScript it posts the table's form. With `children` it is a picture's button. */
export function RowButton(props: CellProps & { children?: ComponentChildren }): VNode {
  const { table, features, column, row, index, children } = props;
  const { view, config } = table;
  const { key, method, icon, iconOnly, primary, label } = column;
  const isBusy = useSignal(false);
  const caption = label ?? (asText(valueAt(row, column.id)) || column.id);
  const isIcon = icon && (iconOnly || !caption);

  async function onClick(event: MouseEvent): Promise<void> {
    event.preventDefault();
    // After a quick delete, the second half of a double click would hit the next row's button.
    if (isBusy.value || event.detail > 1) return;
    const button = event.currentTarget as HTMLElement;
    const area = button.closest<HTMLElement>(".table-scroller");
    isBusy.value = true;
    await table.attempt(async () => {
      const { press, reloadsAfter } = await loadWrites();
      const isDone = await press(table, column, row, `${table.id}R${index}`);
      if (isDone && method !== "JS" && method !== "UPDATE" && reloadsAfter(view, column)) {
        await table.reload();
      }
    });
    isBusy.value = false;
    setTimeout(() => {
      const hasLostFocus = !button.isConnected && document.activeElement === document.body;
      if (hasLostFocus) area?.focus({ preventScroll: true });
    });
  }

  return (
    <button
      type="submit"
      form={`${table.id}Post`}
      name={`${key}`}
      value={stringifyJson(pick(row, column.needs!))}
      class={`pong-table-btn${isIcon ? " icon-button" : ""}${primary ? " primary" : ""}${
        method?.startsWith("DEL") ? " deletes" : ""
      }`}
      title={isIcon ? caption : undefined}
      aria-label={isIcon ? `${caption || column.id}: ${titleOf(view, config, row)}` : undefined}
      aria-disabled={isBusy.value || undefined}
      onClick={onClick}
      {...features.map(({ button }) => button?.(props)).find(Boolean)}
    >
      {icon && <Icon of={icon} />}
      {children ?? (!isIcon && <Text text={caption} />)}
    </button>
  );
}

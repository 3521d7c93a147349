import { useSignal } from "@preact/signals";
import { type ComponentChildren, h, type VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { asText, Failure, valueAt } from "topspin/island";
import { loadWrites } from "../state/load_writes.ts";
import type { CellProps, Input } from "./feature.ts";

interface EditorProps extends CellProps {
  input: Input;
  children: ComponentChildren;
}

interface Editing {
  /** The value that the visitor means to replace. */
  seen: unknown;
  isSaving?: boolean;
  /** The text that could not be saved. */
  refused?: string;
}

/** A value that turns into an input. The input is left to itself, so no reload disturbs typing. */
export function Editor({ table, column, row, input, children }: EditorProps): VNode {
  const { valueType, format, type, inputMode } = input;
  const { id } = column;
  const value = valueAt(row, id);
  const editing = useSignal<Editing | undefined>(undefined);
  const opener = useRef<HTMLButtonElement>(null);
  const control = useRef<HTMLInputElement>(null);
  /** What the input held untouched. A browser may have tidied it. */
  const initial = useRef<string>(undefined);
  const { seen, refused, isSaving } = editing.value ?? {};
  const name = table.view.t("Edit {label}", { label: column.label ?? id });

  useLayoutEffect(() => {
    if (!control.current) return;
    control.current.value = valueType.edit(seen, format);
    initial.current = control.current.value;
    control.current.focus();
    control.current.select();
    table.openEditors++;
    return () => {
      table.openEditors--;
      table.typing(document.activeElement?.matches(".editmarker + *") ?? false);
    };
  }, [!editing.value]);

  function close(): void {
    if (editing.peek()?.refused !== undefined) table.notice.value = undefined;
    editing.value = undefined;
    if (control.current?.matches(":focus")) opener.current!.focus();
  }

  async function commit(insists?: boolean): Promise<void> {
    const current = editing.peek();
    if (!current || current.isSaving || !control.current) return;
    const { value: text, validationMessage } = control.current;
    if (text === current.refused && !insists) return;
    if (text === initial.current && !validationMessage) return close();
    editing.value = { ...current, isSaving: true };
    function edit(original: unknown): unknown {
      if (validationMessage) throw new Failure(validationMessage);
      return valueType.writeBack(text, original, format);
    }
    await table.attempt(async () => {
      try {
        const { saveCell } = await loadWrites();
        await saveCell(table, row, { field: id, text, edit, seen: { [id]: current.seen } });
        close();
      } catch (error) {
        // Whoever has been told of another's value may overwrite that value, and only that.
        const theirs = valueAt(error, `data.current.${id}`);
        editing.value = { seen: theirs === undefined ? current.seen : theirs, refused: text };
        throw error;
      }
    });
  }

  function onKeyDown(event: KeyboardEvent): void {
    // Safari ends a composition before the key that ends it, and marks that key with 229.
    if (event.isComposing || event.keyCode === 229 || event.shiftKey) return;
    if (event.key === "Enter") commit(true);
    else if (event.key !== "Escape") return;
    else if (!isSaving) close();
    event.preventDefault();
  }

  return (
    <>
      <button
        type="button"
        ref={opener}
        class="editableTblCell editmarker"
        title={column.tooltip ? undefined : name}
        aria-label={asText(value) ? undefined : name}
        tabindex={editing.value && -1}
        onClick={() => editing.value ??= { seen: value }}
      >
        {children}
      </button>
      {editing.value && h(typeof seen === "string" && /[\r\n]/.test(seen) ? "textarea" : "input", {
        ref: control,
        type,
        inputMode,
        dir: "auto",
        readOnly: isSaving,
        "aria-label": name,
        "aria-invalid": refused !== undefined,
        "aria-describedby": refused === undefined ? undefined : `${table.id}Problem`,
        onKeyDown,
        onFocus: () => table.typing(true),
        onBlur() {
          table.typing(false);
          commit();
        },
      } as object)}
    </>
  );
}

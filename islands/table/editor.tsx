import { useSignal } from "@preact/signals";
import { type ComponentChildren, h, type VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { asText, Failure, valueAt, type View } from "topspin/island";
import type { CellProps } from "./cell.tsx";
import { refusal, save } from "./save.ts";

/** How a kind of value is typed. */
export interface Notation {
  type?: string;
  inputMode?: string;
  write(value: unknown): string;
  /** Throws a `Failure` for what it cannot read. */
  read(text: string, before: unknown, view: View): unknown;
}

export const TEXT: Notation = {
  write: asText,
  read: (text, before) => typeof before === "number" && `${+text}` === text ? +text : text,
};

interface EditorProps extends CellProps {
  notation: Notation;
  children: ComponentChildren;
}

interface Draft {
  /** The value that the visitor means to replace. */
  seen: unknown;
  isSaving?: boolean;
  /** The text that could not be saved. */
  refused?: string;
}

/** A value that turns into an input. The input is left to itself, so no reload disturbs typing. */
export function Editor({ table, column, row, notation, children }: EditorProps): VNode {
  const { view } = table;
  const value = valueAt(row, column.id);
  const draft = useSignal<Draft | undefined>(undefined);
  const opener = useRef<HTMLButtonElement>(null);
  const input = useRef<HTMLInputElement>(null);
  const { seen, refused, isSaving } = draft.value ?? {};
  const name = view.t("Edit {label}", { label: column.label ?? column.id });

  useLayoutEffect(() => {
    if (!input.current) return;
    input.current.value = notation.write(seen);
    input.current.focus();
    input.current.select();
    return () => table.typing(document.activeElement?.matches(".editmarker + *") ?? false);
  }, [!draft.value]);

  function close(): void {
    if (draft.peek()?.refused !== undefined) table.problem.value = undefined;
    draft.value = undefined;
    if (input.current?.matches(":focus")) opener.current!.focus();
  }

  async function commit(insists?: boolean): Promise<void> {
    const current = draft.peek();
    if (!current || current.isSaving || !input.current) return;
    const { value: text, validity } = input.current;
    if (text === current.refused && !insists) return;
    const before = current.seen;
    if (text === notation.write(before) && validity.valid) return close();
    draft.value = { ...current, isSaving: true };
    await table.attempt(async () => {
      try {
        if (!validity.valid) throw new Failure(input.current!.validationMessage);
        await save(table, row, column.id, notation.read(text, value, view), before);
        close();
      } catch (error) {
        // Whoever has been told of another's value may overwrite that value, and only that.
        const theirs = valueAt(error, `data.current.${column.id}`);
        draft.value = { seen: theirs === undefined ? before : theirs, refused: text };
        throw refusal(table, column.id, text, error);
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
        tabindex={draft.value && -1}
        onClick={() => draft.value ??= { seen: value }}
      >
        {children}
      </button>
      {draft.value && h(/\n/.test(asText(seen)) ? "textarea" : "input", {
        ref: input,
        type: notation.type,
        inputMode: notation.inputMode,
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

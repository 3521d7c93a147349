import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { own, Text } from "topspin/island";
import type { ControlProps, TableProps } from "../../components/feature.ts";
import { cellTypeOf } from "../../components/slots.tsx";
import type { Column } from "../../config.ts";
import type { Entries } from "../../data.ts";
import { sampleOf } from "./columns.ts";

interface FieldProps extends TableProps {
  column: Column;
  /** Starts the name of the control. */
  form: string;
  entries: Entries;
  onChange(texts: string[]): void;
  required?: boolean;
  children?: ComponentChildren;
}

/** A labelled control for a column's value, with the reason why it was refused. */
export function Field({ form, entries, required, children, ...props }: FieldProps): VNode {
  const { table, column } = props;
  const id = `${table.id}${form}${column.key}`;
  const error = own(entries.errors, column.id);
  const Control = cellTypeOf(props, column)?.control?.Control ?? TextControl;
  const attributes = {
    id,
    name: `${form}.${column.id}`,
    required,
    "aria-invalid": error ? true : undefined,
    "aria-describedby": error && `${id}Error`,
  };
  return (
    <div class={`entry-field is-${column.cellType}`}>
      {children}
      <label for={id}>
        <Text text={column.label || column.id} />
      </label>
      <Control {...props} attributes={attributes} texts={own(entries.texts, column.id) ?? []} />
      {error && <p id={`${id}Error`} class="entry-error">{error}</p>}
    </div>
  );
}

function TextControl(props: ControlProps): VNode {
  const { table, column, attributes, texts: [text = ""], onChange } = props;
  const { type, inputMode } =
    cellTypeOf(props, column)?.input?.(table, column, sampleOf(table, column.id)) ?? {};
  const input = useRef<HTMLInputElement>(null);
  // It may have been typed into before hydration.
  useLayoutEffect(
    () => void (input.current!.value !== text && onChange([input.current!.value])),
    [],
  );
  return (
    <input
      {...attributes}
      ref={input}
      type={type as "text"}
      inputMode={inputMode}
      dir="auto"
      value={text}
      onInput={({ currentTarget }) => onChange([currentTarget.value])}
    />
  );
}

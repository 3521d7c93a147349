import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { Icon } from "topspin/island";
import { chosenKeys } from "topspin/types";
import { Picker } from "../../../picker/picker.tsx";
import type { Choice } from "../../../picker/source.ts";
import type { CellProps, Feature } from "../../components/feature.ts";
import { mayEdit } from "../../state/access.ts";
import { controlName, useChoice } from "../values/choice.ts";
import { links } from "./links.tsx";
import { type Reference, referencesIn } from "./titles.ts";
import { typedLike, valueFor } from "./value.ts";
import { PENCIL } from "../icons.ts";

export default {
  decorate: (props, content) =>
    props.column.to && mayEdit(props.table, props.column)
      ? <ReferenceEditor {...props} />
      : content,
} satisfies Feature;

function ReferenceEditor(props: CellProps): VNode {
  const { table, column, row, index } = props;
  const [value, choose] = useChoice(props);
  const isOpen = useSignal(false);
  const opener = useRef<HTMLButtonElement>(null);
  /** They show until the service has been asked for the new titles. */
  const picked = useRef<Choice[]>([]);
  const keys = chosenKeys(value, column.to!.key);
  const known = [...referencesIn(column, row, table.page.value), ...picked.current];
  const references = keys.map((key): Reference =>
    known.find((other) => other.key === key && other.title) ??
      known.find((other) => other.key === key) ?? { key }
  );

  function show(opens: boolean): void {
    isOpen.value = opens;
    table.typing(opens);
  }

  function close(): void {
    show(false);
    opener.current!.focus();
  }

  function onChange(chosen: Choice[]): void {
    picked.current = chosen;
    const values = chosen.map(({ value }) => value);
    choose(
      (original) => valueFor(column, values, original),
      chosen.map(({ title }) => title).join(", "),
    );
    if (!column.multiple && chosen.length) close();
  }

  return (
    <>
      <span class="titles">{links(props, references)}</span>
      <button
        type="button"
        ref={opener}
        class="icon-button table-tool"
        aria-label={table.view.t("Edit {label}", { label: controlName(props) })}
        onClick={() => show(true)}
      >
        <Icon of={PENCIL} />
      </button>
      {isOpen.value && (
        <span
          class="picker-cell"
          onKeyDown={({ key }) => /^(Enter|Escape)$/.test(key) && setTimeout(close)}
          onFocusOut={({ currentTarget }) =>
            setTimeout(() => currentTarget.matches(":focus-within") || show(false))}
        >
          <Picker
            id={`${table.id}R${index}Pick${column.key}`}
            aria-label={controlName(props)}
            source={column.to!}
            keys={keys}
            offer={{
              choices: [],
              chosen: references.map(({ key, title }) => ({
                key,
                title: title ?? key,
                value: picked.current.find((choice) => choice.key === key)?.value ??
                  typedLike(column, key, row[column.id]),
              })),
            }}
            multiple={column.multiple}
            required={column.required}
            autofocus
            onChange={onChange}
          />
        </span>
      )}
    </>
  );
}

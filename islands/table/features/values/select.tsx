import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { isValues, Text, textType } from "topspin/island";
import { chosenKeys, withChosen } from "topspin/types";
import type { CellProps, CellType, ControlProps } from "../../components/feature.ts";
import type { Column, Option } from "../../config.ts";
import { mayEdit } from "../../state/access.ts";
import { controlName, useChoice } from "./choice.ts";

/** The keys that move through the options of a closed select. */
const BROWSING_KEY = /^(Arrow|Page|Home|End|\S$)/;

export const SELECT: CellType = {
  show: (props, value) =>
    mayEdit(props.table, props.column) && !Array.isArray(value)
      ? <SelectCell {...props} />
      : <Text text={optionTexts(props.column, value)} />,
  control: {
    Control,
    read(column, texts, original) {
      const values = texts.flatMap((text) => optionOf(column, text)?.value ?? []);
      return column.multiple ? withChosen(values, original) : single(values[0] ?? null, original);
    },
  },
};

/** A value that is none of the options is shown as it is. */
export function optionTexts(column: Column, value: unknown): string {
  return [value].flat()
    .map((item) => optionOf(column, chosenKeys(item)[0] ?? "")?.option ?? textType.show([item]))
    .join(", ");
}

function optionOf({ options }: Column, key: string): Option | undefined {
  return options?.find(({ value }) => `${value}` === key);
}

/** Where the service sends the chosen record, it gets one back. */
function single(value: unknown, original: unknown): unknown {
  return isValues(original) ? withChosen(chosenKeys(value), original)[0] ?? null : value;
}

/** Options that are only passed on the way are not saved: Enter or leaving the cell chooses. */
function SelectCell(props: CellProps): VNode {
  const { table, column } = props;
  const [value, choose] = useChoice(props);
  const passing = useSignal<Option | undefined>(undefined);
  const isBrowsing = useRef(false);
  const [key = ""] = chosenKeys(value);
  const unlisted = optionOf(column, key)
    ? []
    : [{ option: optionTexts(column, value), value: key }];
  const options = [...unlisted, ...column.options ?? []];

  function commit(): void {
    const chosen = passing.peek();
    passing.value = undefined;
    if (!chosen || `${chosen.value}` === key) return;
    choose((original) => single(chosen.value, original), chosen.option);
  }

  function onKeyDown(event: KeyboardEvent): void {
    isBrowsing.current = BROWSING_KEY.test(event.key) && !event.altKey;
    if (!passing.peek() || !/^(Enter|Escape)$/.test(event.key)) return;
    event.preventDefault();
    if (event.key === "Escape") passing.value = undefined;
    commit();
  }

  return (
    <select
      autocomplete="off"
      aria-label={controlName(props)}
      value={`${passing.value?.value ?? key}`}
      disabled={!table.isAwake.value}
      onKeyDown={onKeyDown}
      onKeyUp={() => isBrowsing.current = false}
      onPointerDown={() => isBrowsing.current = false}
      onBlur={commit}
      onChange={({ currentTarget }) => {
        passing.value = options[currentTarget.selectedIndex];
        if (!isBrowsing.current) commit();
      }}
    >
      {options.map(({ option, value }) => (
        <option key={`${value}`} value={`${value}`}>{option}</option>
      ))}
    </select>
  );
}

function Control({ column, attributes, texts, onChange }: ControlProps): VNode {
  const { placeholder, ...rest } = attributes;
  const options = column.options?.filter(({ value }) => value !== "") ?? [];
  return (
    <select
      {...rest}
      multiple={column.multiple}
      onChange={({ currentTarget }) =>
        onChange([...currentTarget.selectedOptions].flatMap(({ value }) => value || []))}
    >
      {!column.multiple && <option value="" selected={!texts.length}>{placeholder}</option>}
      {options.map(({ option, value }) => (
        <option key={`${value}`} value={`${value}`} selected={texts.includes(`${value}`)}>
          {option}
        </option>
      ))}
    </select>
  );
}

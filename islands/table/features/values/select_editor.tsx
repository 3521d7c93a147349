import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { valueAt } from "topspin/island";
import { chosenKeys } from "topspin/types";
import type { CellProps, Feature } from "../../components/feature.ts";
import type { Option } from "../../config.ts";
import { mayEdit } from "../../state/access.ts";
import { controlName, useChoice } from "./choice.ts";
import { optionOf, optionTexts, single } from "./select.tsx";

/** The keys that move through the options of a closed select. */
const BROWSING_KEY = /^(Arrow|Page|Home|End|\S$)/;

export default {
  decorate(props, content) {
    const { table, column, row } = props;
    // One choice would replace a whole list.
    const isSingle = column.cellType === "select" && !Array.isArray(valueAt(row, column.id));
    return isSingle && mayEdit(table, column) ? <SelectCell {...props} /> : content;
  },
} satisfies Feature;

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

import type { VNode } from "preact";
import { boolean, isTicked } from "topspin/types";
import type { CellProps, CellType, ControlProps } from "../../components/feature.ts";
import { mayEdit } from "../../state/access.ts";
import { controlName, useChoice } from "./choice.ts";

export const CHECKBOX: CellType = {
  show: (props) => <CheckboxCell {...props} />,
  control: {
    Control,
    read: (_column, texts, original) => ticked(texts.length > 0, original),
  },
};

/** A service's own marks, such as 1 or "Y", are kept. "true" is JSON's own. */
function ticked(isOn: boolean, original: unknown): unknown {
  return original === "true" || original === "false"
    ? isOn
    : boolean.writeBack(`${isOn}`, original);
}

function CheckboxCell(props: CellProps): VNode {
  const { table, column } = props;
  const [value, choose] = useChoice(props);
  return (
    <input
      type="checkbox"
      autocomplete="off"
      aria-label={controlName(props)}
      checked={isTicked(value)}
      disabled={!mayEdit(table, column) || !table.isAwake.value}
      onChange={({ currentTarget: { checked } }) =>
        choose((original) => ticked(checked, original), column.label || column.id)}
    />
  );
}

function Control({ attributes, texts, onChange }: ControlProps): VNode {
  return (
    <input
      {...attributes}
      required={false}
      type="checkbox"
      value="true"
      checked={texts.length > 0}
      onChange={({ currentTarget }) => onChange(currentTarget.checked ? ["true"] : [])}
    />
  );
}

import type { VNode } from "preact";
import { isValues, Text, textType } from "topspin/island";
import { chosenKeys, withChosen } from "topspin/types";
import type { CellType, ControlProps } from "../../components/feature.ts";
import type { Column, Option } from "../../config.ts";

export const SELECT: CellType = {
  show: ({ column }, value) => <Text text={optionTexts(column, value)} />,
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

export function optionOf({ options }: Column, key: string): Option | undefined {
  return options?.find(({ value }) => `${value}` === key);
}

/** Where the service sends the chosen record, it gets one back. */
export function single(value: unknown, original: unknown): unknown {
  return isValues(original) ? withChosen(chosenKeys(value), original)[0] ?? null : value;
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

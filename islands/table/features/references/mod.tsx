import type { VNode } from "preact";
import { Picker } from "../../../picker/picker.tsx";
import type { ControlProps, Feature } from "../../components/feature.ts";
import { links } from "./links.tsx";
import { missingTitles, referencesIn } from "./titles.ts";
import { typedLike, valueFor } from "./value.ts";

export default {
  complete: missingTitles,
  cells: {
    reference: {
      show: (props) => links(props, referencesIn(props.column, props.row, props.table.page.value)),
      control: {
        Control,
        read: (column, keys, original) =>
          valueFor(column, keys.map((key) => typedLike(column, key, original)), original),
      },
    },
  },
} satisfies Feature;

function Control({ table, column, attributes, texts, onChange }: ControlProps): VNode {
  return (
    <Picker
      {...attributes}
      source={column.to!}
      keys={texts}
      offer={table.data.offers?.[attributes.name]}
      multiple={column.multiple}
      onChange={(chosen) => onChange(chosen.map(({ key }) => key))}
    />
  );
}

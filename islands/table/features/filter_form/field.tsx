import type { VNode } from "preact";
import { Text } from "topspin/island";
import type { FilterField } from "../../config.ts";
import type { Table } from "../../state/table.ts";

interface FieldProps {
  table: Table;
  field: FilterField;
  /** The value that it was first drawn with. */
  text: string;
  onChoice(event: Event): void;
}

export function Field({ table, field, text, onChoice }: FieldProps): VNode {
  const { type, label, options = [], descr } = field;
  const id = `${table.id}${field.id.replace(/[\s.]/g, "")}filter`;
  const common = { id, name: `${table.view.id}.f.${field.id}`, title: descr };
  return (
    <div class={`filter-field is-${type}`}>
      <label for={id}>
        <Text text={label} />
      </label>
      {/* An unticked box sends nothing, which would mean its default. The last value counts. */}
      {type === "checkbox" && <input type="hidden" name={common.name} value="false" />}
      {type === "select"
        ? (
          <select {...common} onChange={onChoice}>
            {options.map(({ option, value }, index) => (
              <option key={index} value={`${value}`} selected={`${value}` === text}>
                {option}
              </option>
            ))}
          </select>
        )
        : type === "checkbox"
        ? (
          <input
            {...common}
            type={type}
            value="true"
            defaultChecked={text === "true"}
            onChange={onChoice}
          />
        )
        : <input {...common} type={type as "text"} defaultValue={text} />}
    </div>
  );
}

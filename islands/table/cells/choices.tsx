import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { asText, Text } from "topspin/island";
import { refusal, save, type ValueProps } from "../shared.ts";

/** The value to show, and a way to change it. Choices made in a row are saved one after another. */
function useChoice(
  { table, column, row, value: saved }: ValueProps,
): [value: unknown, choose: (value: unknown, text: string) => void] {
  const pending = useSignal<{ value: unknown; isSaved: Promise<boolean> } | undefined>(undefined);

  async function send(value: unknown, text: string): Promise<boolean> {
    const earlier = pending.peek();
    const seen = await earlier?.isSaved ? earlier!.value : saved;
    let isSaved = false;
    await table.attempt(async () => {
      try {
        await save(table, row, column.id, value, seen);
        isSaved = true;
      } catch (error) {
        throw refusal(table, column.id, text, error);
      }
    });
    return isSaved;
  }

  async function choose(value: unknown, text: string): Promise<void> {
    const choice = pending.value = { value, isSaved: send(value, text) };
    await choice.isSaved;
    if (pending.peek() === choice) pending.value = undefined;
  }
  return [pending.value ? pending.value.value : saved, choose];
}

function nameOf({ table, column, row }: ValueProps): string {
  return `${column.label || column.id}: ${table.nameOf(row)}`;
}

export function Checkbox(props: ValueProps): VNode {
  const { table, column } = props;
  const [value, choose] = useChoice(props);
  return (
    <input
      type="checkbox"
      autocomplete="off"
      aria-label={nameOf(props)}
      checked={/^(true|1)$/i.test(asText(value))}
      disabled={!column.editable || !table.isAwake.value}
      onChange={({ currentTarget }) => choose(currentTarget.checked, column.label || column.id)}
    />
  );
}

export function Select(props: ValueProps): VNode {
  const { table, column: { options = [], editable } } = props;
  const [value, choose] = useChoice(props);
  const text = asText(value);
  const chosen = options.find((option) => `${option.value}` === text);
  if (!editable) return <Text text={chosen?.option ?? text} />;
  // A value that is none of the options is still shown as it is.
  const all = chosen ? options : [{ option: text, value: text }, ...options];
  return (
    <select
      autocomplete="off"
      aria-label={nameOf(props)}
      value={text}
      disabled={!table.isAwake.value}
      onChange={({ currentTarget: { selectedIndex } }) =>
        choose(all[selectedIndex].value, all[selectedIndex].option)}
    >
      {all.map(({ option, value }) => <option key={`${value}`} value={`${value}`}>{option}
      </option>)}
    </select>
  );
}

import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { useView } from "topspin/island";
import { Combobox } from "./combobox.tsx";
import type { PickerProps } from "./props.ts";
import { Select } from "./select.tsx";
import { type Choice, titlesOf } from "./source.ts";

const stop = (event: Event): void => event.stopPropagation();

/** Chooses records of another resource. It is a select until its script runs, then a combobox. */
export function Picker(props: PickerProps): VNode {
  const { name, source, keys, offer, multiple, placeholder, onChange, ...attributes } = props;
  const view = useView();
  const root = useRef<HTMLSpanElement>(null);
  const known = useRef(new Map<string, Choice>()).current;
  const [, setTitled] = useState<Choice[]>();
  const [awake, setAwake] = useState<{ hasFocus?: boolean }>();
  const learn = (choices: Choice[]) => choices.forEach((choice) => known.set(choice.key, choice));
  const choiceOf = (key: string): Choice => known.get(key) ?? { key, title: key, value: key };
  if (offer) learn([...offer.choices, ...offer.chosen]);
  const chosen = [...new Set(keys)].filter(Boolean).map(choiceOf);

  function change(next: Choice[]): void {
    learn(next);
    if (keysOf(next) !== keysOf(chosen)) onChange?.(next);
  }

  useLayoutEffect(() => {
    // The visitor may have used the select before the script arrived.
    const controls = [...root.current!.querySelectorAll<HTMLInputElement>("select, input:checked")];
    change([...new Set(controls.map(({ value }) => value))].filter(Boolean).map(choiceOf));
    setAwake({ hasFocus: attributes.autofocus || root.current!.matches(":focus-within") });
  }, []);

  const untitled = chosen.map(({ key }) => key).filter((key) => !known.has(key));
  useEffect(() => {
    // Where this fails the key stands in for the title, and a search says what is wrong.
    titlesOf(view, source, untitled).then((found) => {
      learn(found);
      if (found.length) setTitled(found);
    }, () => {});
  }, [untitled.join()]);

  const control = {
    attributes: { ...attributes, required: attributes.required && !(multiple && chosen.length) },
    chosen,
    multiple,
    placeholder,
  };
  return (
    <span class="picker" ref={root} onInput={stop} onChange={stop}>
      {awake
        ? <Combobox {...control} {...awake} source={source} onChange={change} />
        : <Select {...control} name={name} offer={offer} />}
      {awake && name &&
        (chosen.length ? chosen : [{ key: "" }]).map(({ key }) => (
          <input key={key} type="hidden" name={name} value={key} disabled={attributes.disabled} />
        ))}
    </span>
  );
}

function keysOf(choices: Choice[]): string {
  return choices.map(({ key }) => key).join("\n");
}

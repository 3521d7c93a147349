// Between a choice's value and the values of the options that its control has chosen.

import { asText, isEmpty, isValues, own } from "topspin/island";
import { boolean, chosenKeys, labelOf, withChosen } from "topspin/types";
import type { Form } from "../../state/form.ts";
import type { Field, Option } from "../../types/config.ts";

const UNTICKED = /^(false|0|no?|off|f|)$/i;

export function optionsOf(form: Form, { key, options = [] }: Field): Option[] {
  return own(form.state.lists ?? {}, key)?.options ?? options;
}

export function textsOf(form: Form, field: Field, given: unknown): string[] {
  const { type, multiple, single } = field;
  const options = optionsOf(form, field);
  const texts = (some: Option[]): string[] => some.map(({ value }) => asText(value));
  const isDropDown = type === "select" && !multiple;
  if (given === undefined) {
    const chosen = options.filter(({ selected }) => selected);
    const usable = options.filter(({ disabled }) => !disabled);
    return texts(isDropDown ? [...chosen, ...usable].slice(0, 1) : chosen);
  }
  if (type === "flag") return UNTICKED.test(asText(given)) ? [] : texts(options);
  const keys = itemsOf(form, field, given).map((item) => keyOf(form, field, item));
  if (isDropDown) return [keys[0] ?? ""];
  const offered = texts(options);
  return keys.filter((key) => offered.includes(key) || (key && !single));
}

export function valueOf(form: Form, field: Field, texts: string[], original: unknown): unknown {
  const { type, name, multiple } = field;
  if (type === "flag") return boolean.writeBack(String(texts.length > 0), original);
  const options = form.inputs.filter((other) => other.name === name)
    .flatMap((other) => optionsOf(form, other));
  const optionFor = (text: string) => options.find(({ value }) => asText(value) === text);
  const chosen = texts.map((text) => optionFor(text) ? optionFor(text)!.value : text);
  if (type === "checkbox" || multiple) {
    if (chosen.some(isValues)) return chosen;
    // What the record has beside the boxes of this form is not the visitor's to untick.
    const others = chosenKeys(original).filter((key) => field.single && !optionFor(key));
    return withChosen([...chosen, ...others], original, keyNameOf(field));
  }
  if (!texts.length && type === "select") return "";
  if (!isValues(original) || isValues(chosen[0])) return chosen[0];
  return isEmpty(chosen[0]) ? null : withChosen(chosen, original, keyNameOf(field))[0];
}

/** A loaded value that is not among the options is offered too: saving must not change it. */
export function offered(form: Form, field: Field): Option[] {
  const options = optionsOf(form, field);
  const items = itemsOf(form, field, form.loaded(field));
  const loaded = items.length ? textsOf(form, field, form.loaded(field)) : [];
  const unknown = [...new Set([...field.source?.loadOnChange ? [] : loaded, ...form.texts(field)])]
    .filter((text) => !options.some(({ value }) => asText(value) === text));
  const labelFor = (text: string): string =>
    labelOf(items.find((item) => keyOf(form, field, item) === text) ?? text);
  return [...options, ...unknown.map((text) => ({ value: text, label: labelFor(text) }))];
}

function itemsOf(form: Form, { type }: Field, value: unknown): unknown[] {
  if (value === undefined) return [];
  return [type === "checkbox" ? form.view.dialect.form.ticksIn(value) : value].flat();
}

/** Many services send the chosen records in place of their keys. */
function keyOf(form: Form, field: Field, item: unknown): string {
  const isOption = optionsOf(form, field).some(({ value }) => asText(value) === asText(item));
  return isOption ? asText(item) : chosenKeys(item, keyNameOf(field))[0] ?? "";
}

function keyNameOf({ source }: Field): string | undefined {
  return source?.valueField ?? source?.labelField;
}

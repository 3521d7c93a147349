// From the draft to values. Nothing here looks at a control.

import { type Dialect, setValueAt, Unreadable, type Values } from "topspin/island";
import type { Field } from "../types/config.ts";
import type { Answer } from "../types/feature.ts";
import type { Form } from "./form.ts";

/** What the fields on show hold. Checkboxes and radio buttons of one name are one answer. */
export function answersOf(form: Form, fields: Field[] = form.inputs): Answer[] {
  const byName = new Map<string, Field[]>();
  for (const field of fields.filter((field) => form.shows(field))) {
    const earlier = byName.get(field.name) ?? [];
    const joins = /checkbox|radio/.test(field.type) && earlier[0]?.type === field.type;
    byName.set(field.name, joins ? [...earlier, field] : [field]);
  }
  return [...byName.values()].map((group) => answerOf(form, group));
}

function answerOf(form: Form, group: Field[]): Answer {
  const [field] = group;
  const type = form.typeOf(field);
  const texts = group.flatMap((one) => form.texts(one));
  const isChanged = group.some((one) => form.isChanged(one));
  const answer = { field, kind: kindOf(field), texts: type.wireTexts?.(texts) ?? texts, isChanged };
  const loaded = form.loaded(field);
  // An untouched value goes back as it came. So does a hidden preset, which need not be a text.
  const untouched = field.hidden && !field.options && !field.fillsPreset
    ? form.given(field)
    : loaded;
  if (!isChanged && untouched !== undefined && !field.template) {
    const isOneTick = answer.kind === "ticks" && typeof loaded !== "object" && texts.length;
    return { ...answer, value: isOneTick ? [loaded] : untouched };
  }
  try {
    return { ...answer, value: type.value(field, texts, loaded) };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return { ...answer, value: loaded ?? null, problem: form.view.t(error.text, error.values) };
  }
}

function kindOf({ type, multiple }: Field): Answer["kind"] {
  if (type === "flag" || type === "radio") return type;
  return type === "checkbox" ? "ticks" : multiple ? "choices" : "text";
}

/** Values by name, for placeholders. They end up in URLs, so no password is among them. */
export function placeholderValues(answers: Answer[]): Values {
  return Object.fromEntries(
    answers.filter(({ field }) => !field.secret).map(({ field, value }) => [field.name, value]),
  );
}

/** The values that are sent, by name, spelt as the dialect wants them. */
export function sentValues(answers: Answer[], dialect: Dialect): Map<string, unknown> {
  return new Map(
    answers.filter(({ field }) => !field.unsent).map((answer) => [
      answer.field.name,
      answer.field.template ? answer.value : dialect.form.value(answer),
    ]),
  );
}

/** The values that may go on to other views. */
export function passedValues(form: Form, answers: Answer[]): Values {
  const open = answers.filter(({ field }) => !field.secret && !field.header);
  return nested(sentValues(open, form.view.dialect));
}

/** `hall.nr` as `{ hall: { nr } }`. */
export function nested(values: Map<string, unknown>): Values {
  const all: Values = {};
  for (const [name, value] of values) if (value !== undefined) setValueAt(all, name, value);
  return all;
}

import { asText } from "topspin/island";
import type { Form } from "./form.ts";
import { isChoice, isSame } from "./texts.ts";
import type { Field, Typed } from "./types.ts";

/** Whether its control is disabled. `readonly` does nothing to a checkbox or a select. */
export function isLocked(form: Form, field: Field): boolean {
  return !field.hidden && (!form.enables(field) || (isChoice(field) && Boolean(field.readonly)));
}

/** What a browser would post for a field. */
export function postedTexts(form: Form, field: Field, posted: FormData): string[] {
  const texts = posted.getAll(field.control ?? field.name)
    .map((text) => String(text).replace(/\r\n?/g, "\n"));
  const isOwn = (text: string): boolean =>
    form.options(field).some(({ value }) => asText(value) === text);
  return field.single ? texts.filter(isOwn) : texts;
}

/** Takes in what the controls hold. */
export function read(form: Form, posted: FormData): void {
  const changes = form.inputs.filter((field) => !isLocked(form, field))
    .map((field) => [field, postedTexts(form, field, posted)] as const)
    .filter(([field, texts]) => !isSame(texts, form.texts(field)));
  edit(form, Object.fromEntries(changes.map(([{ key }, texts]) => [key, texts])));
}

/** Changes fields as the visitor would. What was wrong with them no longer stands. */
export function edit(form: Form, changes: Typed): void {
  const keys = Object.keys(changes);
  if (!keys.length) return;
  const errors = { ...form.state.errors };
  for (const { key, name } of form.inputs) if (keys.includes(key)) delete errors[name];
  const isMended = form.state.errors && !Object.keys(errors).length;
  form.set({
    typed: { ...form.state.typed, ...changes },
    success: undefined,
    ...isMended ? { errors: undefined, problem: undefined } : form.state.errors && { errors },
  });
  form.onEdit?.(keys);
}

import { textType } from "topspin/island";
import type { Field } from "../types/config.ts";
import type { Form } from "./form.ts";
import { isSame } from "./text_type.ts";

/** By these a post without JavaScript names its button, and the question that it answers. */
export const ACTION_FIELD = "_action";
export const ASKED_FIELD = "_asked";

/** A field's texts among a form's data, unless it cannot be edited or the data says nothing of it. */
export function postedTexts(form: Form, field: Field, data: FormData): string[] | undefined {
  if (form.isLocked(field) || !(field.hidden || form.enables(field))) return undefined;
  const { posted } = form.typeOf(field);
  if (posted) return posted(field, data);
  const text = data.get(field.control ?? field.name);
  return text === null ? undefined : [textType.read(String(text))];
}

/**
 * Takes in the controls that have changed between two readings. The others are never looked at:
 * a browser tidies what it is given, and that is no edit.
 */
export function readChanges(form: Form, before: FormData, now: FormData): void {
  form.edit(Object.fromEntries(form.inputs.flatMap((field) => {
    const texts = postedTexts(form, field, now);
    const isTouched = texts && !isSame(texts, postedTexts(form, field, before));
    return isTouched && !isSame(texts, form.texts(field)) ? [[field.key, texts]] : [];
  })));
}

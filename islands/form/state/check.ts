import { Failure } from "topspin/island";
import type { Field } from "../types/config.ts";
import { answersOf } from "./answers.ts";
import type { Form } from "./form.ts";

/**
 * Throws a `Failure` that marks the fields which break their rules. `incomplete` names the controls
 * with half a date in them, which a browser reports as empty.
 */
export function check(form: Form, incomplete: string[]): void {
  const { view } = form;
  const answers = answersOf(form);
  const errors = form.inputs.flatMap((field) => {
    if (field.hidden || !form.shows(field) || !form.enables(field)) return [];
    const { texts, value, problem } = answers.find((answer) => answer.field.name === field.name)!;
    const rule = incomplete.includes(field.name)
      ? "Enter a whole date"
      : brokenRule(field, (field.single ? texts : form.texts(field)).join(""), value);
    const message = problem ?? (rule && view.t(rule, { ...field }));
    return message ? [[field.name, message]] : [];
  });
  if (!errors.length) return;
  const fields = Object.fromEntries(errors);
  throw new Failure(view.t("Please check the marked fields"), { fields });
}

function brokenRule(field: Field, text: string, value: unknown): string | undefined {
  const { type, required, regExp, min, max } = field;
  if (!text.trim()) {
    if (!required) return;
    if (type === "flag") return "Tick this box";
    return /select|radio|checkbox|reference/.test(type) ? "Choose an option" : "Fill in this field";
  }
  if (type === "email" && !/^\s*[^\s@]+@[^\s@]+\s*$/.test(text)) return "Enter an email address";
  if (/number|decimal/.test(type)) {
    if (Number(value) < min!) return "Enter {min} or more";
    if (Number(value) > max!) return "Enter {max} or less";
  }
  if (regExp && !new RegExp(regExp).test(text)) return "Enter this in the expected format";
}

import { Failure } from "topspin/island";
import type { Form } from "./form.ts";
import type { Field } from "./types.ts";
import type { Answer } from "./values.ts";

/**
 * Throws a `Failure` that marks the fields which break their rules. `unreadable` names the controls
 * with half a date or number in them, which a browser reports as empty.
 */
export function check(form: Form, answers: Answer[], unreadable: string[] = []): void {
  const errors = form.inputs.flatMap((field) => {
    if (field.hidden || !form.shows(field) || !form.enables(field)) return [];
    const { texts } = answers.find((answer) => answer.field.name === field.name)!;
    const text = (field.single ? texts : form.texts(field)).join("");
    const message = brokenRule(field, unreadable.includes(field.name) ? "?" : text);
    return message ? [[field.name, form.view.t(message, { ...field })]] : [];
  });
  if (!errors.length) return;
  const fields = Object.fromEntries(errors);
  throw new Failure(form.view.t("Please check the marked fields"), { fields });
}

function brokenRule({ type, required, regExp, min, max }: Field, text: string): string | undefined {
  if (!text.trim()) {
    if (!required) return;
    if (type === "flag") return "Tick this box";
    return /select|radio|checkbox/.test(type) ? "Choose an option" : "Fill in this field";
  }
  if (type === "email" && !/^[^\s@]+@[^\s@]+$/.test(text)) return "Enter an email address";
  if (type === "date" && !/^\d{4}-\d\d-\d\d$/.test(text)) return "Enter a whole date";
  if (type === "number") {
    if (!isFinite(+text)) return "Enter a number";
    if (+text < min!) return "Enter {min} or more";
    if (+text > max!) return "Enter {max} or less";
  }
  if (regExp && !new RegExp(regExp).test(text)) return "Enter this in the expected format";
}

import { asText, type Dialect, setOwn, setValueAt, type Values } from "topspin/island";
import { extras } from "./extras.ts";
import type { Form } from "./form.ts";
import { isChoice, isSame, textsFrom } from "./texts.ts";
import type { Field } from "./types.ts";

export type Answer = Parameters<Dialect["form"]["value"]>[0] & { field: Field };

/** What the fields on show hold, by name. Checkboxes and radio buttons of one name are one answer. */
export function answersOf(form: Form): Answer[] {
  const answers = new Map<string, Answer>();
  for (const field of form.inputs.filter((field) => form.shows(field))) {
    const { name, type, multiple } = field;
    const kind = type === "checkbox"
      ? "ticks"
      : type === "flag" || type === "radio"
      ? type
      : multiple
      ? "choices"
      : "text";
    const texts = form.texts(field);
    const values = texts.map((text) => valueOf(form, field, text));
    const earlier = answers.get(name);
    if (earlier?.kind === kind && /ticks|radio/.test(kind)) {
      answers.set(name, {
        ...earlier,
        texts: [...earlier.texts, ...texts],
        value: kind === "radio" ? earlier.value ?? values[0] : [earlier.value, values].flat(),
      });
      continue;
    }
    const value = kind === "flag" ? texts.length > 0 : /s$/.test(kind) ? values : values[0];
    answers.set(name, { field, kind, texts, value: kind === "text" && !texts.length ? "" : value });
  }
  return [...answers.values()];
}

/** An untouched value goes back as it came, so that `0`, `null` and a long id keep their types. */
function valueOf(form: Form, field: Field, text: string): unknown {
  const options = form.options(field);
  const given = form.given(field);
  const isKept = isChoice(field) ? !Array.isArray(given) : given !== field.preset || field.hidden;
  if (isKept && given !== undefined && isSame([text], textsFrom(field, given, options))) {
    return given;
  }
  if (field.type !== "number") {
    return options.find(({ value }) => asText(value) === text)?.value ?? text;
  }
  if (!text) return null;
  return /^-?\d+$/.test(text) && !Number.isSafeInteger(+text) ? BigInt(text) : +text;
}

/** Values by name, for placeholders. They end up in URLs, so no password is among them. */
export function plainValues(answers: Answer[]): Values {
  const values: Values = {};
  for (const { field, value } of answers) if (!field.secret) setOwn(values, field.name, value);
  return values;
}

/** The values that are sent, nested and spelt as the dialect wants them. */
export function sentValues(
  form: Form,
  answers: Answer[],
  dialect: Dialect,
  leaveOut?: (field: Field) => boolean | undefined,
): Values {
  const values: Values = {};
  for (const answer of answers) {
    const { field } = answer;
    if (field.unsent || leaveOut?.(field)) continue;
    const value = field.template
      ? extras!.substitute(form, field.template, answers)
      : dialect.form.value(answer);
    if (value !== undefined) setValueAt(values, field.name, value);
  }
  return values;
}

/** The values that may go on to other views. */
export function passedValues(form: Form, answers: Answer[]): Values {
  return sentValues(form, answers, form.view.dialect, ({ secret, header }) => secret || header);
}

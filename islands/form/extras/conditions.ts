import type { Form } from "../form.ts";
import type { Condition } from "../types.ts";

/** Whether all the conditions hold. A field that is not shown counts as empty. */
export function meets(form: Form, conditions: Condition[]): boolean {
  return conditions.every(({ keys, texts }) => {
    const found = form.inputs.filter((field) => keys.includes(field.key) && form.shows(field))
      .flatMap((field) => form.texts(field));
    return texts.some((text) =>
      typeof text === "boolean" ? text === found.some(Boolean) : found.includes(text)
    );
  });
}

// Keeps the fields marked `session` in the session map.

import { asText } from "topspin/island";
import { answersOf } from "../state/answers.ts";
import type { Form } from "../state/form.ts";
import { report } from "../state/run.ts";
import type { Feature } from "../types/feature.ts";

export default function session(form: Form): Feature {
  return {
    preset: ({ name, session }) => session ? form.view.session.get(name) : undefined,
    pressed: () => remember(form),
    start(element) {
      element.addEventListener("change", () => {
        try {
          remember(form);
        } catch (error) {
          report(form, error);
        }
      });
    },
  };
}

export function remember(form: Form): void {
  const { session } = form.view;
  for (const { field, value, problem } of answersOf(form)) {
    if (field.session && !problem && asText(session.get(field.name)) !== asText(value)) {
      session.set(field.name, value);
    }
  }
}

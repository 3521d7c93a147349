// Asks an action's `modalQuestion`.

import { asText, fillValue } from "topspin/island";
import { answersOf, placeholderValues } from "../state/answers.ts";
import type { Form } from "../state/form.ts";
import type { Action } from "../types/config.ts";
import type { Feature } from "../types/feature.ts";

export default function questions(form: Form): Feature {
  const { view } = form;
  return {
    confirm: (action) =>
      action.question ? view.confirm(questionOf(form, action), view.t(action.label)) : undefined,
  };
}

/** With its placeholders filled from the fields, or else from the loaded record. */
export function questionOf(form: Form, { question = "" }: Action): string {
  const { view, state } = form;
  const values = { ...state.draft.record, ...placeholderValues(answersOf(form)) };
  return asText(fillValue(view.t(question), view.lookup(values)));
}

// The `substitute` fields, whose value is JSON that is made of other fields.

import { asText, parseExactJson, stringifyJson } from "topspin/island";
import { answersOf } from "../state/answers.ts";
import type { Form } from "../state/form.ts";
import type { Feature } from "../types/feature.ts";

export default function templates(form: Form): Feature {
  return {
    fieldTypes: {
      template: { texts: () => [""], value: ({ template }) => filled(form, template!) },
    },
  };
}

/** A value stays one value, whatever quotes or brackets it holds. */
function filled(form: Form, template: string): unknown {
  const answers = answersOf(form, form.inputs.filter((field) => !field.template));
  const values = Object.fromEntries(answers.map(({ field, value }) => [field.name, value]));
  const find = (name: string): unknown => form.view.lookup(values)(name.trim());
  const inText = (_: string, name: string): string =>
    JSON.stringify(asText(find(name))).slice(1, -1);
  return parseExactJson(template.replace(
    /"(?:\\.|[^"\\])*"|\$\{([^{}]+)\}/g,
    (token, name) =>
      name ? stringifyJson(find(name) ?? null) : token.replace(/\$\{([^{}]+)\}/g, inText),
  ));
}

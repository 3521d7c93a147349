// What a form shows without sending it: lines, texts and links.

import type { VNode } from "preact";
import { asText, safeURL, Text, withQuery } from "topspin/island";
import { answersOf, placeholderValues } from "../state/answers.ts";
import type { Form } from "../state/form.ts";
import type { Action, Field } from "../types/config.ts";
import type { Feature, FieldType } from "../types/feature.ts";

export default function notes(form: Form): Feature {
  const note: FieldType = {
    texts: (_field, value) => [asText(value)],
    value: () => undefined,
    isLabelled: true,
    Control: ({ field }) => <Note form={form} field={field} />,
  };
  return {
    fieldTypes: { label: note, link: note, separator: note },
    Link: ({ action }) => <ActionLink form={form} action={action} />,
  };
}

/** Data can replace a label's text, and a link's address. */
function Note({ form, field }: { form: Form; field: Field }): VNode {
  const { view } = form;
  const { key, type, label = "", linkText, target } = field;
  const id = form.idOf(key);
  const given = asText(form.given(field));
  if (type === "separator") return <hr />;
  if (type === "label") {
    return (
      <p id={id} class="pongFormLabelField">
        <Text text={given || view.t(label)} />
      </p>
    );
  }
  const href = safeURL(given);
  const text = <Text text={linkText ? view.t(linkText) : given} />;
  return (
    <p>
      <Text text={view.t(label)} /> {href || !given
        ? <a id={id} href={href} target={target} rel="noopener">{text}</a>
        : <span id={id}>{text}</span>}
    </p>
  );
}

function ActionLink({ form, action }: { form: Form; action: Action }): VNode {
  const id = form.idOf(`Lnk${action.id}`);
  const text = <Text text={form.view.t(action.label)} />;
  if (!safeURL(action.url)) return <span id={id}>{text}</span>;
  const href = form.enables(action) ? hrefOf(form, action) : undefined;
  const target = action.target ?? "_blank";
  return (
    <a id={id} href={href} target={target} rel="noopener" aria-disabled={!href || undefined}>
      {text}
    </a>
  );
}

function hrefOf(form: Form, { url, getParams = [] }: Action): string | undefined {
  const { view } = form;
  const values = placeholderValues(answersOf(form));
  const passed = getParams.map((name) => [name, view.lookup(values)(name)]);
  try {
    const query = view.dialect.encode(Object.fromEntries(passed));
    return safeURL(withQuery(view.url(url!, values), query));
  } catch {
    // A field in the address is still empty.
    return undefined;
  }
}

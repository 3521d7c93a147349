import type { VNode } from "preact";
import { asText, safeURL, Text } from "topspin/island";
import type { Form } from "../form.ts";
import type { Field } from "../types.ts";

interface Props {
  form: Form;
  field: Field;
}

/** A line, a text or a link. Data can replace the text, and the link's address. */
export function Note({ form, field }: Props): VNode {
  const { view } = form;
  const { key, type, label = "", linkText, target } = field;
  const given = asText(form.given(field));
  if (type === "separator") return <hr />;
  if (type === "label") {
    return (
      <p id={form.idOf(key)} class="pongFormLabelField">
        <Text text={given || view.t(label)} />
      </p>
    );
  }
  return (
    <p>
      <Text text={view.t(label)} />{" "}
      <a id={form.idOf(key)} href={safeURL(given)} target={target} rel="noopener">
        <Text text={linkText ? view.t(linkText) : given} />
      </a>
    </p>
  );
}

export function Suggestions({ form, field, id }: Props & { id: string }): VNode {
  return (
    <datalist id={id}>
      {form.options(field).map(({ value, label, disabled }, index) => (
        <option key={index} value={asText(value)} label={label} disabled={disabled} />
      ))}
    </datalist>
  );
}

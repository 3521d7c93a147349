import type { VNode } from "preact";
import { asText, Text } from "topspin/island";
import type { Form } from "../../state/form.ts";
import type { ControlProps } from "../../types/feature.ts";
import { offered } from "./values.ts";

type Props = ControlProps & { form: Form };

// `readonly` does nothing to a select or a checkbox, so they are disabled in its place.

export function Select({ form, field, attributes, readOnly }: Props): VNode {
  const texts = form.texts(field);
  return (
    <select {...attributes} disabled={attributes.disabled || readOnly} multiple={field.multiple}>
      {offered(form, field).map(({ value, label, disabled }, index) => (
        <option
          key={index}
          value={asText(value)}
          selected={texts.includes(asText(value))}
          disabled={disabled && !texts.includes(asText(value))}
        >
          {form.view.t(label)}
        </option>
      ))}
    </select>
  );
}

/** Checkboxes or radio buttons, each inside its label. */
export function Ticks({ form, field, attributes, readOnly }: Props): VNode {
  const { view } = form;
  const texts = form.texts(field);
  const ticks = offered(form, field).map(({ value, label, descr, disabled }, index) => (
    <label key={index} class="tick">
      <input
        {...attributes}
        id={attributes.id + (index ? `-${index}` : "")}
        type={field.type === "radio" ? "radio" : "checkbox"}
        value={asText(value)}
        checked={texts.includes(asText(value))}
        disabled={attributes.disabled || readOnly || (disabled && !texts.includes(asText(value)))}
      />
      <span>
        <Text text={view.t(label)} />
        {descr && <small>{view.t(descr)}</small>}
      </span>
    </label>
  ));
  return <>{ticks}</>;
}

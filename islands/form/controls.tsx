import type { VNode } from "preact";
import { asText, Text } from "topspin/island";
import { isLocked } from "./edit.ts";
import { extras } from "./extras.ts";
import type { Form } from "./form.ts";
import type { Field, Option } from "./types.ts";

interface ControlProps {
  form: Form;
  field: Field;
  /** What every control of the field has, such as its name and its description. */
  common: Record<string, unknown>;
}

/** A text box, a text area or a select. */
export function Control({ form, field, common }: ControlProps): VNode {
  const { type, rows, multiple, placeholder, autocomplete, min, max, step } = field;
  const texts = form.texts(field);
  const id = form.idOf(field.key);
  if (type === "select") {
    return (
      <select {...common} id={id} multiple={multiple}>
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
  const box = {
    ...common,
    id,
    value: texts[0],
    readOnly: field.readonly,
    placeholder: placeholder && form.view.t(placeholder),
    autocomplete,
  };
  if (rows) {
    // In markup, a text area's first line break does not count.
    const lead = !globalThis.document && texts[0]?.startsWith("\n") ? "\n" : "";
    return <textarea {...box} value={lead + (texts[0] ?? "")} rows={rows} />;
  }
  const list = field.options || field.source ? `${id}-list` : undefined;
  const range = type === "number" && { min, max, step: step ?? "any" };
  return (
    <>
      <input {...box} {...range} type={type as "text"} list={list} />
      {list && extras && <extras.Suggestions form={form} field={field} id={list} />}
    </>
  );
}

/** Checkboxes or radio buttons, each inside its label. */
export function Ticks({ form, field, common }: ControlProps): VNode {
  const { view } = form;
  const texts = form.texts(field);
  return (
    <>
      {offered(form, field).map(({ value, label, descr, disabled }, index) => (
        <label key={index} class="tick">
          <input
            {...common}
            id={form.idOf(field.key + (index ? `-${index}` : ""))}
            type={field.type === "radio" ? "radio" : "checkbox"}
            value={asText(value)}
            checked={texts.includes(asText(value))}
            disabled={isLocked(form, field) || (disabled && !texts.includes(asText(value)))}
          />
          <span>
            <Text text={view.t(label)} />
            {descr && <small>{view.t(descr)}</small>}
          </span>
        </label>
      ))}
    </>
  );
}

/** A loaded value that is not among the options is offered too: saving must not change it. */
function offered(form: Form, field: Field): Option[] {
  const options = form.options(field);
  const unknown = form.texts(field)
    .filter((text) => !options.some(({ value }) => asText(value) === text));
  return [...options, ...unknown.map((text) => ({ value: text, label: text }))];
}

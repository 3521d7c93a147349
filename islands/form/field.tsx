import { Fragment, type VNode } from "preact";
import { own, Text } from "topspin/island";
import { Control, Ticks } from "./controls.tsx";
import { isLocked } from "./edit.ts";
import { extras } from "./extras.ts";
import type { Form } from "./form.ts";
import type { Field } from "./types.ts";

interface FieldProps {
  form: Form;
  field: Field;
  /** Its group and column, as in PoNG's class names: `G0C1`. */
  place: string;
  /** Whether it takes the focus as the page loads. */
  autofocus?: boolean;
}

export function FieldView({ form, field, place, autofocus }: FieldProps): VNode {
  const { view, state } = form;
  const { key, type, hidden, required, single } = field;
  const id = form.idOf(key);
  const name = field.control ?? field.name;
  const isInput = form.inputs.includes(field);
  if (hidden && isInput) {
    return (
      <>
        {form.texts(field).map((text, index) => (
          <input key={index} type="hidden" id={index ? undefined : id} name={name} value={text} />
        ))}
      </>
    );
  }
  // Checkboxes of one name share their error. It stands under the last of them.
  const error = own(state.errors ?? {}, field.name) ?? own(state.loaded ?? {}, key)?.problem;
  const errorOwner = form.inputs.findLast((other) => other.name === field.name);
  const descr = field.descr && view.t(field.descr);
  const common = {
    name,
    class: form.idOf("PongFormField"),
    title: descr,
    autofocus,
    required: required && type !== "checkbox",
    disabled: isLocked(form, field),
    "aria-invalid": error ? true : undefined,
    "aria-describedby": [descr && `${id}-hint`, error && `${form.idOf(errorOwner!.key)}-error`]
      .filter(Boolean).join(" ") || undefined,
  };
  const caption = <Text text={field.label && view.t(field.label)} />;

  const Group = single ? Fragment : "fieldset";
  return (
    <div
      id={`${id}Div`}
      class={`pongFormField pongFormField${place}`}
      hidden={hidden || !form.shows(field)}
    >
      {!isInput
        ? extras && <extras.Note form={form} field={field} />
        : /flag|checkbox|radio/.test(type)
        ? (
          <Group>
            {!single && <legend class={required ? "required" : undefined}>{caption}</legend>}
            <Ticks form={form} field={field} common={common} />
          </Group>
        )
        : (
          <p>
            <label for={id} class={required ? "required" : undefined}>{caption}</label>
            <Control form={form} field={field} common={common} />
          </p>
        )}
      {descr && <small id={`${id}-hint`}>{descr}</small>}
      {error && errorOwner === field && <small id={`${id}-error`} class="error">{error}</small>}
    </div>
  );
}

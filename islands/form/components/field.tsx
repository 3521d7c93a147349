import type { VNode } from "preact";
import { own, Text, textType } from "topspin/island";
import type { Form } from "../state/form.ts";
import type { Field } from "../types/config.ts";
import type { ControlProps } from "../types/feature.ts";
import { TextBox } from "./text_box.tsx";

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
  const { key, hidden, computed } = field;
  const id = form.idOf(key);
  const name = field.control ?? field.name;
  if (hidden && form.inputs.includes(field)) {
    const attributes = { type: "hidden", name, autocomplete: "off" } as const;
    return (
      <>
        {form.texts(field).map((text, index) => (
          <input key={index} {...attributes} id={index ? undefined : id} value={text} />
        ))}
      </>
    );
  }
  // Checkboxes of one name share their error. It stands under the last of them.
  const error = own(state.errors ?? {}, field.name) ?? own(state.lists ?? {}, key)?.problem;
  const errorOwner = error && form.inputs.findLast((other) => other.name === field.name);
  const descr = field.descr && view.t(field.descr);
  const readOnly = field.readonly || form.isLocked(field);
  const attributes: ControlProps["attributes"] = {
    name,
    class: form.idOf("PongFormField"),
    title: descr,
    autofocus,
    // It would overrule the form's "off", and let the browser restore another record's text.
    autocomplete: (state.draft.record || form.config.locksKey) && !field.secret
      ? undefined
      : field.autocomplete,
    required: field.required && field.type !== "checkbox",
    disabled: !form.enables(field),
    "aria-invalid": error ? true : undefined,
    "aria-describedby": [descr && `${id}-hint`, errorOwner && `${form.idOf(errorOwner.key)}-error`]
      .filter(Boolean).join(" ") || undefined,
    id,
  };
  const props = { field, attributes, readOnly };
  const { Control, isLabelled, show } = form.typeOf(field);
  const value = form.given(field);
  const control = computed
    ? <output id={id}>{show ? show(field, value) : textType.show(value)}</output>
    : Control
    ? <Control {...props} />
    : <TextBox form={form} {...props} />;
  const isCaptionHidden = field.isUnlabelled && !view.dialect.form.showsNames;
  const caption = <Text text={isCaptionHidden ? field.name : field.label && view.t(field.label)} />;
  const captionClass = isCaptionHidden
    ? "visually-hidden"
    : field.required
    ? "required"
    : undefined;
  return (
    <div
      id={`${id}Div`}
      class={`pongFormField pongFormField${place}`}
      hidden={hidden || !form.shows(field) || (computed && value === undefined)}
    >
      {!isLabelled || computed
        ? (
          <p>
            <label for={id} class={captionClass}>{caption}</label>
            {control}
          </p>
        )
        : field.single || !form.inputs.includes(field)
        ? control
        : (
          <fieldset>
            <legend class={captionClass}>{caption}</legend>
            {control}
          </fieldset>
        )}
      {descr && <small id={`${id}-hint`}>{descr}</small>}
      {errorOwner === field && <small id={`${id}-error`} class="error">{error}</small>}
    </div>
  );
}

import type { VNode } from "preact";
import { Text } from "topspin/island";
import type { Form } from "../state/form.ts";
import type { Field } from "../types/config.ts";

interface CaptionProps {
  form: Form;
  field: Field;
  as?: "label" | "legend";
}

export function Caption({ form, field, as: Tag = "label" }: CaptionProps): VNode {
  const { view } = form;
  const { key, label, required, isUnlabelled } = field;
  const isHidden = isUnlabelled && !view.dialect.form.showsNames;
  return (
    <Tag
      for={Tag === "label" ? form.idOf(key) : undefined}
      class={isHidden ? "visually-hidden" : required ? "required" : undefined}
    >
      <Text text={isHidden ? field.name : label && view.t(label)} />
    </Tag>
  );
}

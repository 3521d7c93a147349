// Selects, checkboxes and radio buttons.

import { asText, textType } from "topspin/island";
import type { Form } from "../../state/form.ts";
import type { Feature, FieldType } from "../../types/feature.ts";
import { Select, Ticks } from "./controls.tsx";
import { offered, optionsOf, textsOf, valueOf } from "./values.ts";

export default function choices(form: Form): Feature {
  const { view } = form;
  const select: FieldType = {
    texts: (field, value) => textsOf(form, field, value),
    value: (field, texts, original) => valueOf(form, field, texts, original),
    show(field, value) {
      const texts = textsOf(form, field, value);
      if (field.type === "flag") return view.t(texts.length ? "Yes" : "No");
      return offered(form, field).filter((option) => texts.includes(asText(option.value)))
        .map(({ label }) => view.t(label)).join(", ");
    },
    posted(field, data) {
      const { type, name, control = name, single, multiple } = field;
      if (field.readonly && !field.hidden) return undefined;
      const texts = data.getAll(control).map((text) => textType.read(String(text)));
      // A drop-down always has a value. The others post nothing while nothing is chosen.
      if (type === "select" && !multiple && !texts.length) return undefined;
      const own = optionsOf(form, field).map(({ value }) => asText(value));
      return single ? texts.filter((text) => own.includes(text)) : texts;
    },
    Control: (props) => <Select form={form} {...props} />,
  };
  const ticks: FieldType = {
    ...select,
    isLabelled: true,
    Control: (props) => <Ticks form={form} {...props} />,
  };
  return { fieldTypes: { select, flag: ticks, checkbox: ticks, radio: ticks } };
}

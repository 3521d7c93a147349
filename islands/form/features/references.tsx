// Fields that hold the keys of another resource's records, chosen with the picker.

import type { VNode } from "preact";
import { asText, isValues, own, valueAt } from "topspin/island";
import { chosenKeys, withChosen } from "topspin/types";
import { loadOffer, searchName } from "../../picker/offer.ts";
import { Picker } from "../../picker/picker.tsx";
import type { Choice } from "../../picker/source.ts";
import type { Form } from "../state/form.ts";
import type { Field } from "../types/config.ts";
import type { ControlProps, Feature, FieldType } from "../types/feature.ts";

export default function references(form: Form): Feature {
  const { view } = form;
  const picked = new Map<string, Choice[]>();
  const offerFor = ({ key }: Field) => own(form.state.offers ?? {}, key);

  function choiceOf(field: Field, key: string): Choice | undefined {
    const { chosen = [], choices = [] } = offerFor(field) ?? {};
    return [...picked.get(field.key) ?? [], ...chosen, ...choices].find((one) => one.key === key);
  }

  function ReferenceBox({ field, attributes, readOnly }: ControlProps): VNode {
    const { autocomplete: _, ...rest } = attributes;
    return (
      <Picker
        {...rest}
        disabled={attributes.disabled || readOnly}
        source={field.to!}
        keys={form.texts(field)}
        offer={offerFor(field)}
        multiple={field.multiple}
        placeholder={field.placeholder && view.t(field.placeholder)}
        onChange={(chosen) => {
          picked.set(field.key, chosen);
          form.edit({ [field.key]: chosen.map(({ key }) => key) });
          // As any control does. The picker keeps its own events to itself.
          const element = document.getElementById(form.idOf("PongFormFrm"));
          element?.dispatchEvent(new Event("change"));
        }}
      />
    );
  }

  const type: FieldType = {
    texts: (field, value) => chosenKeys(value, field.to!.key),
    value(field, texts, original) {
      const keys = texts.map((key) => choiceOf(field, key)?.value ?? key);
      if (field.multiple) return withChosen(keys, original, field.to!.key);
      return (isValues(original) ? withChosen(keys, original, field.to!.key) : keys)[0] ?? null;
    },
    show(field, value) {
      const titles = [valueAt(form.state.draft.record?._titles, field.name)].flat();
      return type.texts(field, value)
        .map((key, index) => asText(titles[index]) || (choiceOf(field, key)?.title ?? key))
        .join(", ");
    },
    posted({ name, control = name, readonly, hidden }, data) {
      if (readonly && !hidden) return undefined;
      return data.getAll(control).map(String).filter(Boolean);
    },
    Control: ReferenceBox,
  };

  return {
    fieldTypes: { reference: type },
    async preload(reaches, posted) {
      const wanted = form.fields.filter((field) =>
        field.to && !offerFor(field) && reaches(view.url(field.to.dataURL))
      );
      await Promise.all(wanted.map(async (field) => {
        const query = asText(posted?.get(searchName(field.control ?? field.name)));
        const offer = await loadOffer(view, field.to!, form.texts(field), query);
        form.set({ offers: { ...form.state.offers, [field.key]: offer } });
      }));
    },
  };
}

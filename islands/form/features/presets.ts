// Values to start with that come from the page's query, or from placeholders in a default.

import { fillValue, own } from "topspin/island";
import type { Form } from "../state/form.ts";
import type { Feature } from "../types/feature.ts";

export default function presets(form: Form): Feature {
  const { view, config } = form;
  function lookup(name: string): unknown {
    const other = form.inputs.find((other) => other.name === name);
    return other ? form.texts(other).join(", ") : view.lookup()(name);
  }
  return {
    preset({ name, hidden, secret, readonly, computed, preset, fillsPreset }) {
      const isOpen = config.presetFromQuery && !(hidden || secret || readonly || computed);
      return (isOpen ? own(view.page.info.query, name) : undefined) ??
        (fillsPreset ? fillValue(preset as string, lookup) ?? "" : undefined);
    },
  };
}

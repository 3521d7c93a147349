// Options that come from a resource, and the suggestions of a text field.

import { effect, untracked } from "@preact/signals";
import type { VNode } from "preact";
import { asText, Failure, own } from "topspin/island";
import type { Form } from "../../state/form.ts";
import type { Feature } from "../../types/feature.ts";
import { isDependentChoice, loadOptions, loadStale, optionsURL, staleFields } from "./load.ts";

export default function options(form: Form): Feature {
  return {
    // Dependent ones wait for the press, which must notice a choice that they replace.
    preload: (reaches, posted) =>
      loadStale(
        form,
        ({ source }) => reaches(optionsURL(form, source!)) && !(posted && source!.loadOnChange),
      ),
    start: (_element, signal) => signal.addEventListener("abort", followOptions(form)),
    pressed: ({ checks }) => checks ? refreshChoices(form) : undefined,
    Footer: () => <Suggestions form={form} />,
  };
}

/** Loads options whenever their address changes, be it by an edit or by a loaded record. */
function followOptions(form: Form): () => void {
  const underWay = new Set<string>();
  return effect(() => {
    for (const field of staleFields(form)) {
      const request = `${field.key} ${optionsURL(form, field.source!)}`;
      if (underWay.has(request)) continue;
      underWay.add(request);
      untracked(() => loadOptions(form, field)).finally(() => underWay.delete(request));
    }
  });
}

/** A choice that no longer fits its parent is replaced, and must be seen before it is sent. */
async function refreshChoices(form: Form): Promise<void> {
  const dependents = form.inputs.filter(isDependentChoice);
  const before = dependents.map((field) => form.texts(field).join());
  await loadStale(form, isDependentChoice);
  const changed = dependents.filter((field, index) => form.texts(field).join() !== before[index]);
  if (!changed.length) return;
  const message = form.view.t("The choices have changed");
  const fields = Object.fromEntries(changed.map(({ name }) => [name, message]));
  throw new Failure(form.view.t("Please check the marked fields"), { fields });
}

function Suggestions({ form }: { form: Form }): VNode {
  const lists = form.inputs
    .filter(({ type, options, source }) =>
      (options || source) && !/select|flag|checkbox|radio/.test(type)
    )
    .map(({ key, options = [] }) => (
      <datalist key={key} id={`${form.idOf(key)}-list`}>
        {(own(form.state.lists ?? {}, key)?.options ?? options).map((option, index) => (
          <option
            key={index}
            value={asText(option.value)}
            label={option.label}
            disabled={option.disabled}
          />
        ))}
      </datalist>
    ));
  return <>{lists}</>;
}
